// An archive's filters, sorting, paging and Back, and the accessibility of its pages.
import assert from "node:assert/strict";
import { variedRecords } from "../archive_records.ts";
import {
  first,
  isShown,
  lazySite,
  NARROW,
  textsOf,
  until,
  violations,
  WIDE,
  withPage,
} from "./support.ts";

const records = lazySite({ files: variedRecords(300) });

const TITLE = ".site-records td:first-child";
const STATUS = ".list-status [role=status]";
const PAGER = ".list-pager:not([hidden])";

const says = (page, selector, start) =>
  until(page, `${first(selector)}.textContent.startsWith(${JSON.stringify(start)})`);
const back = (page) => page.evaluate("history.back()");

async function withList(browser, path, work) {
  const { top } = await records();
  await withPage(browser, top, async (page) => {
    await page.goto(top + path);
    await until(page, first(".list-filters"));
    await work(page);
  });
}

export default [{
  name: "an archive is filtered across its pages, and Back undoes each step",
  run: (browser) =>
    withList(browser, "index.page-2.html", async (page) => {
      const written = await textsOf(page, TITLE);
      await page.select('[name="with.publisher.name"]', "Tide & Time, Inc.");
      await says(page, STATUS, "45 of 300");
      assert.equal(await isShown(page, "h1 .list-page"), false);
      await page.type('[name="filter"]', "ELAN <spr");
      await says(page, STATUS, "15 of 300");
      const found = await textsOf(page, TITLE);
      assert.deepEqual(found.filter((title) => !title.startsWith("Élan of the <spring>")), []);
      assert.equal(found.length, 15);

      await page.click(`${TITLE} a`);
      await says(page, "h1", found[0]);
      await back(page);
      await says(page, STATUS, "15 of 300");
      assert.deepEqual(await textsOf(page, TITLE), found);
      assert.equal(await page.evaluate(`${first('[name="filter"]')}.value`), "ELAN <spr");
      await back(page);
      await says(page, STATUS, "45 of 300");
      assert.equal(await page.evaluate(`${first('[name="filter"]')}.value`), "");
      await back(page);
      await says(page, STATUS, "300 in all");
      assert.deepEqual(await textsOf(page, TITLE), written);
    }),
}, {
  name: "an archive is sorted and paged, with and without a choice",
  run: (browser) =>
    withList(browser, "index.html", async (page) => {
      await page.click(`${PAGER} a:last-child`);
      await until(page, `location.pathname.endsWith("page-3.html") && ${first(".list-filters")}`);
      await page.click(".site-records th:first-child button");
      await says(page, `${PAGER} span`, "Page 1 of 3");
      assert.match((await textsOf(page, TITLE))[0], /^Élan .* 4$/);
      await page.click(`${PAGER} a:last-child`);
      await says(page, `${PAGER} span`, "Page 3 of 3");
      assert.equal((await textsOf(page, TITLE)).at(-1), "潮汐と月の話 297");
      await back(page);
      await says(page, `${PAGER} span`, "Page 1 of 3");

      await page.click(".site-records th:last-child button");
      await until(page, first("th:last-child[aria-sort=descending]"));
      await page.click(".site-records th:last-child button");
      await until(page, first("th:last-child[aria-sort=ascending]"));
      assert.equal((await textsOf(page, ".site-records td:last-child"))[0], "2015-01-01");
    }),
}, {
  name: "an archive's short list is filtered by year, and can be cleared",
  run: (browser) =>
    withList(browser, "browse/publisher-name/open-water.html?filter=nothing", async (page) => {
      await says(page, STATUS, "0 of 42");
      await page.click(".list-status button");
      await says(page, STATUS, "42 in all");
      await page.select('[name="year"]', "2015");
      await says(page, STATUS, "6 of 42");
      await page.click(`${TITLE} a`);
      await until(page, `${first("table.fields")}.textContent.includes("2015")`);
    }),
}, {
  name: "an archive can be paged and browsed without JavaScript",
  only: "chromium",
  async run(browser) {
    const { top } = await records();
    await withPage(browser, top, async (page) => {
      await page.setJavaScriptEnabled(false);
      await page.goto(`${top}index.html`);
      assert.equal(await page.$(".list-filters"), null);
      for (const link of [`${PAGER} span + a`, `${TITLE} a`, 'table.fields a[href*="publisher"]']) {
        await Promise.all([page.waitForNavigation(), page.click(link)]);
      }
      assert.match((await textsOf(page, ".site-summary"))[0], /^Publisher · 4\d records$/);
    });
  },
}, {
  name: "an archive's pages are accessible, fit the screen, and print without their controls",
  only: "chromium",
  async run(browser) {
    const { top } = await records(), faults = [];
    const paths = [
      "index.page-3.html",
      "browse/index.html",
      "browse/publisher-name/index.html",
      "r2.html",
      "r7.html",
      "browse/type/lecture.html?with.tags=moon&sort=title",
    ];
    for (const [viewport, value] of [[WIDE, "light"], [NARROW, "dark"]]) {
      await withPage(browser, top, async (page) => {
        await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value }]);
        for (const path of paths) {
          await page.goto(top + path);
          faults.push(...(await violations(page)).map((fault) => `${path}: ${fault}`));
          const width = await page.evaluate("document.documentElement.scrollWidth");
          if (width > viewport.width) faults.push(`${path} is ${width} pixels wide`);
        }
        assert.equal(await isShown(page, ".list-filters"), true);
        await page.emulateMediaType("print");
        assert.equal(await isShown(page, ".list-filters"), false);
      }, viewport);
    }
    assert.deepEqual(faults, []);
  },
}];
