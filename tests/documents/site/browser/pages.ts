// Every kind of page: accessibility, width, colours, anchors and Back.
import assert from "node:assert/strict";
import { faultsIn, readSite } from "../support.ts";
import { archive, library, manual, project } from "./sites.ts";
import { first, inSight, isShown, NARROW, until, violations, WIDE, withPage } from "./support.ts";

const LOOKS = [[WIDE, "light"], [WIDE, "dark"], [NARROW, "light"]];

/** Checks each page of a site in each look. With SCREENSHOTS=DIR, it also saves pictures. */
export async function checkPages(browser, name, { folder, top }) {
  const site = readSite(folder), faults = faultsIn(site);
  for (const [viewport, value] of LOOKS) {
    await withPage(browser, top, async (page) => {
      await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value }]);
      for (const path of Object.keys(site).filter((path) => path.endsWith(".html"))) {
        await page.goto(top + path);
        faults.push(...(await violations(page)).map((fault) => `${path}: ${fault}`));
        const width = await page.evaluate("document.documentElement.scrollWidth");
        if (width > viewport.width) faults.push(`${path} is ${width} pixels wide`);
        const pictures = Deno.env.get("SCREENSHOTS");
        const picture = `${name}-${path.replaceAll("/", "-")}-${viewport.width}-${value}.png`;
        if (pictures) await page.screenshot({ path: `${pictures}/${picture}` });
      }
    }, viewport);
  }
  assert.deepEqual(faults, []);
}

export default [
  ...Object.entries({ library, manual, archive, project }).map(([name, site]) => ({
    name: `the ${name}'s pages are accessible, fit the screen and ask for nothing else`,
    only: "chromium",
    run: async (browser) => checkPages(browser, name, await site()),
  })),
  {
    name: "an anchor is shown below the header and marked in the contents, and Back returns",
    async run(browser) {
      const { top } = await project();
      await withPage(browser, top, async (page) => {
        await page.goto(`${top}index.html`);
        await page.click('article p a[href$="#the-end"]');
        await until(page, inSight("#the-end > h2"));
        await until(page, inSight('.sidebar-contents [aria-current][href="#the-end"]'));
        await page.click('.sidebar-contents [href="#moon-20"]');
        await until(page, `${inSight("#moon-20 > h3")} && !${inSight("#the-end > h2")}`);
        await page.evaluate("history.back()");
        await until(page, inSight("#the-end > h2"));
        await page.evaluate("history.back()");
        await until(page, 'location.pathname.endsWith("/index.html")');
      }, { ...WIDE, height: 400 });
    },
  },
  {
    name: "a site remembers its colours, but prints light",
    only: "chromium",
    async run(browser) {
      const { top } = await manual();
      await withPage(browser, top, async (page) => {
        const styleOf = (selector, property) =>
          page.evaluate(`getComputedStyle(${first(selector)}).${property}`);
        await page.goto(`${top}index.html`);
        await page.click(".colour-switch");
        await page.reload();
        assert.equal(await styleOf("html", "colorScheme"), "dark");
        await page.evaluate(`${first("article")}.append(new Image())`);
        assert.equal(await styleOf("article img", "backgroundColor"), "rgb(240, 242, 245)");
        await page.emulateMediaType("print");
        assert.equal(await styleOf("html", "colorScheme"), "light");
        assert.equal(await isShown(page, ".sidebar-pages"), false);
        await page.evaluate("localStorage.clear()");
      });
    },
  },
  {
    name: "a site can be browsed on a phone with no script",
    only: "chromium",
    async run(browser) {
      const { top } = await project();
      await withPage(browser, top, async (page) => {
        await page.setJavaScriptEnabled(false);
        await page.goto(`${top}index.html`);
        assert.equal(await isShown(page, ".site-search"), false);
        assert.equal(await isShown(page, ".sidebar-pages"), false);
        await page.click(".pages-button");
        await page.click('.sidebar-pages [href="content.html"]');
        await until(page, first(".tab"));
        assert.ok(await isShown(page, ".tab:last-child > .title"));
        assert.ok(await isShown(page, "#winget"));
      }, NARROW);
    },
  },
];
