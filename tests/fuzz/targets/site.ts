import assert from "node:assert/strict";
import { parseAddress } from "../../../lib/documents/links/references.ts";
import { escapeHtml } from "../../../lib/documents/site/html/escape.ts";
import { highlight } from "../../../lib/documents/site/html/highlight.ts";
import { addressOf, resolvePath } from "../../../lib/documents/site/addresses.ts";
import { fromUtf8, readFiles, ROOT } from "../../support.ts";

export default [{
  name: "highlighting",
  seeds: Object.values(readFiles(`${ROOT}testdata/site/tidewatch`)),
  tokens: ['"""', "'", "\\", "\n>>> ", "\n... ", "#", "<"],
  runs: 300,
  check(bytes) {
    const code = fromUtf8(bytes);
    assert.equal(highlight(code, "python").replace(/<[^>]*>/g, ""), escapeHtml(code));
  },
}, {
  name: "addresses in a site",
  seeds: ["guide/a b.html", "é#1/50%.html", "c:/(x)?.html"],
  tokens: ["/", "%", "#", "?", ":", "'"],
  check(bytes) {
    const path = resolvePath("guide", fromUtf8(bytes).replace(/\\|\.\./g, "") + ".html");
    const address = addressOf({ path, anchor: path }, "guide/deep/page.html");
    assert.doesNotMatch(address, /[\s"'<>()&]/);
    const place = parseAddress(address);
    assert.deepEqual([resolvePath("guide/deep", place.path), place.anchor], [path, path]);
  },
}];
