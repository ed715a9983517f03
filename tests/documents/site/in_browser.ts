// Reads sites in Chromium and Firefox: deno test -A --no-check tests/documents/site/in_browser.ts
// `--filter firefox` picks a browser, and CHECKS=WORD the checks with that word in their names.
//
// Each file in browser/ exports a list of checks: a `name`, a `run(browser)`, and perhaps the `only`
// browser to run it in. They share one browser, since starting it is slow.
import { hasProgram } from "../../support.ts";
import archive from "./browser/archive.ts";
import content from "./browser/content.ts";
import pages from "./browser/pages.ts";
import preview from "./browser/preview.ts";
import search from "./browser/search.ts";
import { BROWSERS, launch } from "./browser/support.ts";

const CHECKS = [...search, ...content, ...pages, ...archive, ...preview]
  .filter(({ name }) => name.includes(Deno.env.get("CHECKS") ?? ""));

for (const program of Object.keys(BROWSERS)) {
  const options = { ignore: !hasProgram(program), sanitizeOps: false, sanitizeResources: false };
  Deno.test(`sites in ${program}`, options, async (test) => {
    const browser = await launch(program);
    try {
      for (const { name, run, only = program } of CHECKS) {
        if (only === program) await test.step(name, () => run(browser));
      }
    } finally {
      await browser.close();
    }
  });
}
