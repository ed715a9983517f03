// Builds three sites with the command, then reads them in Chromium from file://.
// deno test -A --no-check tests/documents/site/in_browser.ts; with SCREENSHOTS=DIR it also saves pictures.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { inFolder, ROOT, runChild, runProgram } from "../../support.ts";
import { faultsIn, pagesOf, readSite } from "./support.ts";

const WIDE = { width: 1360, height: 900 }, NARROW = { width: 375, height: 740 };
const outputOf = async (...line) => (await runProgram(line)).stdout.trim();

/** Each site's arguments, and queries with the place that each must lead to. */
const SITES = {
  library: {
    args: [await outputOf("python3", "-c", "import json; print(json.__path__[0])")],
    searches: {
      "raw_dec": "api/json.html#json.JSONDecoder.raw_decode",
      "json.tool": "api/json.tool.html",
    },
  },
  manual: {
    args: [`${ROOT}testdata/site/manual`],
    searches: {
      "NEAPS springs": "guide/predicting.html#springs-and-neaps",
      "gáuge": "notes/gauge.html",
    },
  },
  archive: {
    args: [`${ROOT}testdata/samples/archive`, "--body", "BODY", "--markup", "stx"],
    searches: { "navigation": "T102.html", "rock p": "T103.html" },
  },
};

async function checkPages(browser, name, top, paths) {
  for (const [viewport, colorScheme] of [[WIDE, "light"], [WIDE, "dark"], [NARROW, "light"]]) {
    const page = await browser.newPage({ viewport, colorScheme });
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => request.url().startsWith(top) || faults.push(request.url()));
    for (const path of paths) {
      await page.goto(top + path);
      faults.push(...(await violations(page)).map((fault) => `${path}: ${fault}`));
      const width = await page.evaluate("document.documentElement.scrollWidth");
      if (width > viewport.width) faults.push(`${path} is ${width} pixels wide`);
      const pictures = Deno.env.get("SCREENSHOTS");
      const picture = `${name}-${path.replaceAll("/", "-")}-${viewport.width}-${colorScheme}.png`;
      if (pictures) await page.screenshot({ path: `${pictures}/${picture}` });
    }
    assert.deepEqual(faults, []);
    await page.close();
  }
}

async function violations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run({ preload: false })");
  return violations.map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 200)}`);
}

async function checkSearch(browser, top, start, searches) {
  const page = await browser.newPage({ viewport: WIDE });
  for (const [query, place] of Object.entries(searches)) {
    await page.goto(top + start);
    await page.keyboard.press("/");
    await page.keyboard.type(query);
    await page.locator(`.search-results li:first-child a[href="${top + place}"]`).waitFor();
    assert.deepEqual(await violations(page), []);
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await page.waitForURL(top + place);
  }
  await page.getByRole("searchbox").fill("<img src=x>");
  await page.getByText("No results").waitFor();
  await page.keyboard.press("Escape");
  await page.locator(".search-results").waitFor({ state: "hidden" });
  await page.close();
}

async function checkContents(browser, top, place) {
  const page = await browser.newPage({ viewport: { ...WIDE, height: 300 } });
  await page.goto(top + place);
  const current = page.locator(".sidebar-contents [aria-current]");
  await current.and(page.locator(`[href="${new URL(top + place).hash}"]`)).waitFor();
  const { y } = await current.boundingBox();
  assert.ok(y > 0 && y < 300, "the mark is out of sight");
  await page.close();
}

async function checkColourSwitch(browser, top) {
  const page = await browser.newPage({ colorScheme: "light" });
  const scheme = () => page.evaluate("getComputedStyle(document.documentElement).colorScheme");
  await page.goto(`${top}index.html`);
  await page.getByLabel("Dark colours").click();
  await page.reload();
  assert.equal(await scheme(), "dark");
  await page.emulateMedia({ media: "print" });
  assert.equal(await scheme(), "light");
  assert.equal(await page.locator(".sidebar-pages").isVisible(), false);
  await page.close();
}

async function checkWithoutScript(browser, top) {
  const page = await browser.newPage({ viewport: NARROW, javaScriptEnabled: false });
  await page.goto(`${top}index.html`);
  assert.equal(await page.locator(".site-search").isVisible(), false);
  assert.equal(await page.locator(".sidebar-pages").isVisible(), false);
  await page.getByRole("button", { name: "Pages" }).press("Enter");
  await page.locator(".sidebar-pages a").last().click();
  await page.waitForURL((url) => url.href !== `${top}index.html`);
  await page.close();
}

for (const [name, { args, searches }] of Object.entries(SITES)) {
  const options = { sanitizeOps: false, sanitizeResources: false };
  Deno.test(`the ${name}'s site`, options, (test) =>
    inFolder({}, async (out) => {
      const { status, stderr } = await runChild([...args, "--site", out], { command: "st.doc" });
      assert.equal(status, 0, stderr);
      const site = readSite(out), top = `${pathToFileURL(out)}/`;
      await test.step("has no dead link", () => assert.deepEqual(faultsIn(site), []));
      const browser = await chromium.launch({
        executablePath: await outputOf("which", "chromium"),
      });
      await test.step("is accessible, fits the screen and asks for nothing else", () =>
        checkPages(browser, name, top, pagesOf(site)));
      await test.step("can be searched by keyboard", () =>
        checkSearch(browser, top, pagesOf(site)[1], searches));
      for (const place of Object.values(searches).filter((place) => place.includes("#"))) {
        await test.step("marks the part that is being read", () =>
          checkContents(browser, top, place));
      }
      await test.step("remembers its colours, but prints light", () =>
        checkColourSwitch(browser, top));
      await test.step("can be browsed on a phone with no script", () =>
        checkWithoutScript(browser, top));
      await browser.close();
    }));
}
