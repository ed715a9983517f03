// The search box, the search page, and the page that a result opens.
import assert from "node:assert/strict";
import { rst } from "../support.ts";
import { archive, cpython, library, manual, project } from "./sites.ts";
import {
  first,
  inSight,
  isShown,
  lazySite,
  NARROW,
  textsOf,
  until,
  violations,
  withPage,
} from "./support.ts";

const FIRST_RESULTS = [
  [library, "raw_dec", "api/json.html#json.JSONDecoder.raw_decode"],
  [library, "json.dumps()", "api/json.html#json.dumps"],
  [library, "json.tool", "api/json.tool.html"],
  [manual, "NEAPS springs", "guide/predicting.html#springs-and-neaps"],
  [archive, "rock p", "T103.html"],
];

const statusIs = (text) => `${first("[role=status]")}.textContent === "${text}"`;
const changing = lazySite({ files: { "index.rst": rst("Top", "Old words.") } });

async function type(page, query) {
  await page.keyboard.press("/");
  await page.keyboard.type(query);
}

export default [{
  name: "a result is chosen by keyboard",
  async run(browser) {
    for (const [site, query, place] of FIRST_RESULTS) {
      const { top } = await site();
      await withPage(browser, top, async (page) => {
        await page.goto(`${top}index.html`);
        await type(page, query);
        const isThere = (address) => `${address}.replace(/\\?[^#]*/, "") === "${top + place}"`;
        await until(page, isThere(`${first(".search-results a")}.href`));
        await page.keyboard.press("ArrowDown");
        await page.keyboard.press("Enter");
        await until(page, isThere("location.href"));
      });
    }
  },
}, {
  name: "a result shows its passage and opens the page there, and Back keeps the query",
  async run(browser) {
    const { top } = await project();
    await withPage(browser, top, async (page) => {
      await page.goto(`${top}index.html`);
      await type(page, '"slack water" lodz');
      await until(page, `${first(".search-results")}.querySelectorAll("mark").length === 2`);
      assert.deepEqual(await textsOf(page, ".search-results mark"), ["slack water", "Łódź"]);
      assert.deepEqual(await violations(page), []);
      await page.keyboard.press("Enter");
      await until(page, inSight("article mark"));
      assert.deepEqual(await textsOf(page, "article mark"), ["slack", " wa", "ter", "Łódź"]);
      assert.deepEqual(await violations(page), []);
      await page.keyboard.press("Escape");
      await until(page, `!${first("article mark")} && location.search === ""`);
      await page.evaluate("history.back()");
      await until(page, `${first("input")}.value.includes("slack")`);
    });
  },
}, {
  name: "a result opens the tab or the box that hides its words",
  async run(browser) {
    const { top } = await project();
    await withPage(browser, top, async (page) => {
      for (const query of ["winget", "barnacle"]) {
        await page.goto(`${top}index.html`);
        await type(page, `${query}\n`);
        await until(page, inSight("article mark"));
      }
    });
  },
}, {
  name: "typing does not scroll the page, and Escape returns the focus",
  async run(browser) {
    const { top } = await project();
    await withPage(browser, top, async (page) => {
      await page.goto(`${top}long.html`);
      await page.focus("#moon-9 a");
      const before = await page.evaluate("scrollY");
      assert.ok(before > 500);
      await type(page, "<img src=x>");
      await until(page, statusIs("No results"));
      await page.keyboard.press("Escape");
      assert.equal(await isShown(page, ".search-results"), false);
      assert.ok(await page.evaluate(`document.activeElement === ${first("#moon-9 a")}`));
      assert.equal(await page.evaluate("scrollY"), before);
    });
  },
}, {
  name: "on a phone the box opens to the full width",
  async run(browser) {
    const { top } = await project();
    await withPage(browser, top, async (page) => {
      await page.goto(`${top}index.html`);
      await page.click(".site-search input");
      const width = await page.evaluate(`${first("input")}.offsetWidth`);
      assert.ok(width > NARROW.width - 40, `${width}`);
    }, NARROW);
  },
}, {
  name: "the search page answers Sphinx's address, and reaches every result",
  async run(browser) {
    const { top } = await project();
    await withPage(browser, top, async (page) => {
      await page.goto(`${top}search.html?q=moon&check_keywords=yes`);
      await until(page, statusIs("25 results"));
      assert.deepEqual(await violations(page), []);
      await page.click(".search-results button");
      await until(page, 'document.querySelectorAll(".search-results li").length === 25');
      assert.equal(await isShown(page, ".search-results button"), false);
      await page.click(".search-results li:last-child a");
      await until(page, inSight("#moon-24 mark"));
      await page.evaluate("history.back()");
      await until(page, 'document.querySelectorAll(".search-results li").length === 25');
    });
  },
}, {
  name: "after a rebuild, a host's cache gives no old index",
  async run(browser) {
    const { folder, rebuild } = await changing();
    const host = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
      const path = new URL(url).pathname.replace("/docs", "");
      const isThere = new URL(url).pathname.startsWith("/docs/") && !path.startsWith("/gone/");
      const ending = isThere ? path.split(".").at(-1) : "html";
      const headers = {
        "cache-control": "max-age=86400",
        "content-type": `text/${ending === "js" ? "javascript" : ending}`,
      };
      const body = Deno.readFileSync(folder + (isThere ? path : "/404.html"));
      return new Response(body, { headers, status: isThere ? 200 : 404 });
    });
    const top = `http://127.0.0.1:${host.addr.port}/docs/`;
    await withPage(browser, top, async (page) => {
      for (const word of ["ebb", "flood"]) {
        await rebuild({ "index.rst": rst("Top", word) });
        await page.goto(`${top}search.html?q=${word}`);
        await until(page, statusIs("1 result"));
      }
      // The page for a dead address finds its way home from any depth.
      await page.goto(`${top}gone/far/away.html`);
      await until(page, `${first("a")}.href === "${top}index.html"`);
    }).finally(() => host.shutdown());
  },
}, {
  name: "a first query of one word loads at most 400 KB on CPython's manual",
  only: "chromium",
  async run(browser) {
    const { folder, top } = await cpython();
    await withPage(browser, top, async (page) => {
      let loaded;
      page.on("request", (request) => {
        const path = /st-doc\/[\w/-]+\.js/.exec(request.url())?.[0];
        if (path) loaded += Deno.statSync(`${folder}/${path}`).size;
      });
      for (const query of ["the", "a", "json", "__init__", "con"]) {
        loaded = 0;
        await page.goto(`${top}index.html`);
        await type(page, query);
        await until(
          page,
          `${first("mark")}.textContent.length >= ${query.replaceAll("_", "").length}`,
        );
        assert.ok(loaded > 100_000 && loaded < 400_000, `${query} loads ${loaded} bytes`);
      }
    });
  },
}];
