// Real packages, one in each common style, where Debian has installed them.
import assert from "node:assert/strict";
import { parse } from "parse5";
import { layOutApi } from "../../../../lib/documents/python/layout/mod.ts";
import { withMembers } from "../../../../lib/documents/python/layout/members.ts";
import { writeHtml } from "../../../../lib/documents/tree/writers/html.ts";
import { writeMarkdown } from "../../../../lib/documents/tree/writers/markdown.ts";
import { findAll } from "../../../../lib/documents/tree/walk.ts";
import { fromUtf8, readFiles } from "../../../support.ts";
import { apiOf, wordsOf } from "./support.ts";

const INSTALLED = "/usr/lib/python3/dist-packages/";

/** What is markup, and so need not be shown. */
const MARKUP = [
  /:[\w:]+:(?=`)/g,
  /^ *:(?:param|type|returns?|rtype|raises?|members)\b/gm,
  /^ *\.\. (?:code-block|sourcecode)::.*/gm,
  /^ *\.\. (?:\|.*\| )?[\w-]+::/gm,
  /^ *\(?(?:\d+|[a-z]|[iv]+)[.)] /gm,
  /<(?!http)[\w.~:-]+>`/g,
  /~(?:\w+\n?\.)+/g,
];

function isInstalled(name) {
  try {
    return Deno.statSync(INSTALLED + name).isDirectory;
  } catch {
    return false;
  }
}

function load(name) {
  const files = Object.entries(readFiles(INSTALLED + name, `${name}/`));
  const sources = files.filter(([path]) => path.endsWith(".py") && !path.includes("/tests/"));
  return apiOf(Object.fromEntries(sources.map(([path, bytes]) => [path, fromUtf8(bytes)])));
}

/** The text that a browser shows, and the addresses of its links. */
function shownText({ value = "", attrs = [], childNodes = [] }) {
  const address = attrs.find(({ name, value }) => name === "href" && !value.startsWith("#"));
  return [value, address?.value, ...childNodes.map(shownText)].join(" ");
}

function lostWords(object, node) {
  const typed = object.docstrings.map(({ text }) => text).join("\n");
  const words = wordsOf(MARKUP.reduce((text, pattern) => text.replace(pattern, " "), typed));
  const root = { type: "root", dialect: "python", children: [node] };
  return [shownText(parse(writeHtml(root))), writeMarkdown(root)].flatMap((output) => {
    const shown = new Set(wordsOf(output));
    return words.filter((word) => !shown.has(word)).map((word) => `${node.ids[0]}: ${word}`);
  });
}

for (const name of ["flask", "rich", "networkx"]) {
  Deno.test(
    `${name} keeps every word, and has no dead link`,
    { ignore: !isInstalled(name) },
    () => {
      const api = load(name);
      const problems = [];
      const tree = layOutApi(api, { onProblem: (problem) => problems.push(problem) });
      assert.deepEqual(problems, []);

      const anchors = new Map();
      for (const node of findAll(tree, ({ ids }) => ids)) {
        for (const id of node.ids) {
          assert.ok(!anchors.has(id), `${id} is repeated`);
          anchors.set(id, node);
        }
      }
      for (const { targetId } of findAll(tree, ({ targetId }) => targetId)) {
        assert.ok(anchors.has(targetId), `${targetId} is missing`);
      }

      const objects = api.modules.flatMap(withMembers).filter(({ docstrings }) =>
        docstrings.length
      );
      assert.ok(objects.length > 100);
      const lost = objects.flatMap((object) => {
        const node = anchors.get(object.qualifiedName);
        const own = node.children.filter(({ type, ids }) =>
          type !== "apiEntry" && !/--m/.test(ids)
        );
        return lostWords(object, { ...node, children: own });
      });
      assert.deepEqual(lost, []);
    },
  );
}
