// Puts the golden cases to Docutils, so that they record its answers and not only ours.
import assert from "node:assert/strict";
import { SaxesParser } from "saxes";
import { writeXml } from "../../../../lib/documents/tree/writers/xml.ts";
import { parseWith, readCases } from "./cases.ts";
import { docutilsVersion, withDocutils } from "./docutils.ts";

const UNSHOWN = ["comment", "substitution_definition", "colspec", "decoration", "meta"];
const UNMARKED = ["document", "inline", "generated", "target"];
const COMPARED = ["refuri", "uri", "alt", "enumtype", "start", "morecols", "morerows"];

/** The elements, the attributes that both write, and the words of an XML document. */
function shapeOf(xml) {
  const parser = new SaxesParser();
  let shape = "", hidden = 0;
  parser.on("opentag", ({ name, attributes }) => {
    if (hidden > 0 || UNSHOWN.includes(name)) return void hidden++;
    if (UNMARKED.includes(name)) return;
    const own = name === "section" ? ["ids"] : name.endsWith("reference") ? ["refid"] : [];
    const shown = [...COMPARED, ...own].filter((key) => key in attributes);
    shape += `\n<${name}${shown.map((key) => ` ${key}=${attributes[key]}`).join("")}> `;
  });
  parser.on("closetag", ({ name }) => {
    if (hidden > 0) hidden--;
    else if (!UNMARKED.includes(name)) shape += " </>";
  });
  parser.on("text", (text) => shape += hidden > 0 ? "" : text.replaceAll("\n", " "));
  parser.write(xml).close();
  return shape.replace(/ +/g, " ").replaceAll(" \n", "\n").trim();
}

Deno.test({
  name: "Docutils agrees with the golden cases",
  ignore: docutilsVersion() === undefined,
  fn() {
    const cases = readCases().filter(({ note }) => note === "");
    const script = 'result = [publish(text, "xml") for text in given]';
    const answers = withDocutils(cases.map(({ input }) => input), script);
    for (const [rank, { input }] of cases.entries()) {
      const [xml, messages] = answers[rank];
      const { tree, problems } = parseWith(input);
      assert.equal(problems.length > 0, messages !== "", input + messages);
      if (messages === "") assert.equal(shapeOf(writeXml(tree)), shapeOf(xml));
    }
  },
});
