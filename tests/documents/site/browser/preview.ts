// A page of `--serve` in a browser: it reloads where it was, and shows the problems.
import assert from "node:assert/strict";
import { serveSite } from "../../../../site.ts";
import { inFolder, writeFiles } from "../../../support.ts";
import { textsOf, until, violations, withPage } from "./support.ts";

const long = (last) => `Tides\n=====\n\n${"The tide comes in.\n\n".repeat(100)}${last}\n`;

async function reloadsInPlace(page, url, folder) {
  const shows = (word) => until(page, `document.body.textContent.includes("${word}")`);
  await page.goto(url + "tides.html");
  await page.evaluate('scrollTo({ top: 900, behavior: "instant" })');
  writeFiles(folder, { "tides.rst": long("Ebb :ref:`<b>nowhere`") });
  await until(page, 'document.querySelector("#st-preview details[open]") && scrollY === 900');
  await shows("Ebb");
  const [problem] = await textsOf(page, "#st-preview li");
  assert.match(problem, /tides\.rst:204:5: no such label: '<b>nowhere'/);
  assert.deepEqual(await violations(page), []);

  Deno.removeSync(`${folder}/tides.rst`);
  await shows("There is no such page");
  writeFiles(folder, { "tides.rst": long("Flood") });
  await shows("Flood");
  await until(page, 'scrollY === 900 && !document.querySelector("#st-preview")');
}

export default [{
  name: "a previewed page reloads where it was, and lists the problems",
  only: "chromium",
  run: (browser) =>
    inFolder({ "index.rst": "Home\n====\n", "tides.rst": long("Slack") }, async (folder) => {
      const { url, close } = await serveSite([folder]);
      try {
        await withPage(browser, url, (page) => reloadsInPlace(page, url, folder));
      } finally {
        await close();
      }
    }),
}];
