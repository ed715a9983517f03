// Starts browsers, builds sites for them, and opens pages from file://.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import puppeteer from "puppeteer-core";
import { runChild, runProgram, writeFiles } from "../../../support.ts";

export const WIDE = { width: 1360, height: 900 }, NARROW = { width: 375, height: 740 };

/** How to start each program. Neither may look up a host, so nothing leaves the machine. */
export const BROWSERS = {
  "chromium": {
    browser: "chrome",
    args: [
      "--no-sandbox",
      "--disable-background-networking",
      "--disable-component-update",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  },
  "firefox-esr": {
    browser: "firefox",
    extraPrefsFirefox: {
      "network.dns.disabled": true,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
    },
  },
};

export async function launch(program) {
  const executablePath = (await runProgram(["which", program])).stdout.trim();
  return puppeteer.launch({ ...BROWSERS[program], executablePath, timeout: 120_000 });
}

const scratch = Deno.makeTempDirSync();
addEventListener("unload", () => Deno.removeSync(scratch, { recursive: true }));

/**
 * A site that is built on first use, from `files` or from the paths among `args`. The function
 * resolves to its `folder`, its `sources`, the address of its `top`, and a way to `rebuild` it.
 */
export function lazySite({ files, args = [] }) {
  let site;
  return () => site ??= buildSite(files, args);
}

async function buildSite(files, args) {
  const place = Deno.makeTempDirSync({ dir: scratch });
  const sources = `${place}/sources`, folder = `${place}/site`;
  async function rebuild(changed = {}) {
    writeFiles(sources, changed);
    const line = [...files ? [sources] : [], ...args, "--site", folder];
    const { status, stderr } = await runChild(line, { command: "st.doc" });
    assert.equal(status, 0, stderr);
  }
  await rebuild(files);
  return { folder, sources, top: `${pathToFileURL(folder)}/`, rebuild };
}

/** Gives `work` a new tab. It fails if a script throws, or if a request goes outside `top`. */
export async function withPage(browser, top, work, viewport = WIDE) {
  const page = await browser.newPage(), faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => {
    const url = request.url();
    if (!url.startsWith(top) && !url.startsWith("data:")) faults.push(url);
  });
  try {
    await page.setViewport(viewport);
    await work(page);
    assert.deepEqual(faults, []);
  } finally {
    await page.close();
  }
}

/** What axe-core finds on the page as it is now. */
export async function violations(page) {
  await page.evaluate(axe.source);
  return page.evaluate(`axe.run({ preload: false }).then(({ violations }) =>
    violations.map(({ id, nodes }) => id + " at " + nodes[0].html.slice(0, 200)))`);
}

/** Waits until an expression is true in the page, even if the page is being replaced. */
export async function until(page, expression) {
  for (const deadline = Date.now() + 30_000; Date.now() < deadline;) {
    if (await page.evaluate(`Boolean(${expression})`).catch(() => false)) return;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  assert.fail(`this never came true at ${page.url()}: ${expression}`);
}

/** An expression for the first element that matches a selector. */
export const first = (selector) => `document.querySelector(${JSON.stringify(selector)})`;

/** An expression for whether the top of that element is on the screen, with nothing over it. */
export const inSight = (selector) =>
  `((element, { x, y } = element.getClientRects()[0]) =>
    element.contains(document.elementFromPoint(x + 3, y + 5)))(${first(selector)})`;

export function isShown(page, selector) {
  return page.evaluate(`${first(selector)}.checkVisibility()`);
}

export function textsOf(page, selector) {
  return page.$$eval(selector, (found) => found.map(({ textContent }) => textContent));
}
