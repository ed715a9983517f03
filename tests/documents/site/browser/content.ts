// Code, tabs, formulas and tables.
import assert from "node:assert/strict";
import { project } from "./sites.ts";
import { first, isShown, until, withPage } from "./support.ts";

async function withContent(browser, work, viewport) {
  const { top } = await project();
  await withPage(browser, top, async (page) => {
    await page.goto(`${top}content.html`);
    await work(page);
  }, viewport);
}

export default [{
  name: "the copy button leaves out prompts, output and line numbers",
  run: (browser) =>
    withContent(browser, async (page) => {
      await page.evaluate(`globalThis.copied = [];
        navigator.clipboard.writeText = async (text) => copied.push(text)`);
      for (const button of await page.$$(".copy-button")) await button.click();
      assert.deepEqual(await page.evaluate("copied"), [
        "tide --port \\\n  brest\nls",
        "// Note\nlet a = 'b' + 1;",
      ]);
    }),
}, {
  name: "tabs are chosen by the arrow keys, and by a link into one",
  run: (browser) =>
    withContent(browser, async (page) => {
      assert.equal(await isShown(page, "#winget"), false);
      await page.focus("[role=tab]");
      await page.keyboard.press("ArrowRight");
      assert.equal(await isShown(page, "#winget"), true);
      assert.equal(await page.evaluate("document.activeElement.ariaSelected"), "true");
      await page.keyboard.press("ArrowRight");
      assert.equal(await isShown(page, "#winget"), false);
      await page.evaluate('location.hash = "winget"');
      await until(page, `${first("#winget")}.checkVisibility()`);
    }),
}, {
  name: "a fraction is laid out as one",
  run: (browser) =>
    withContent(browser, async (page) => {
      const [above, below] = await page.$$eval(
        "mfrac > mn",
        (parts) => parts.map((part) => part.getBoundingClientRect().toJSON()),
      );
      assert.ok(above.bottom <= below.top && Math.abs(above.x - below.x) < 2);
    }),
}, {
  name: "paper has every column of a wide table, and every tab",
  only: "chromium",
  run: (browser) =>
    withContent(browser, async (page) => {
      await page.emulateMediaType("print");
      assert.ok(await page.evaluate(`${first("table")}.getBoundingClientRect().right <= 700`));
      assert.equal(await isShown(page, "#winget"), true);
    }, { width: 700, height: 1000 }),
}];
