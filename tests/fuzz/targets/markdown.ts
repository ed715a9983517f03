import spec from "commonmark-spec";
import { checkMarkdown } from "../../documents/markup/markdown/invariants.ts";
import { readCases } from "../../documents/markup/rst/cases.ts";
import { fromUtf8 } from "../../support.ts";

const check = (bytes) => checkMarkdown(fromUtf8(bytes));
const tokens = [
  ..."* ** _ ` ``` ~~ == [ ] ]( ) ![ [[ ]] [^a] < > </ <b> </b> <br> & \\ | $ $$ {{ }} {.a} {#a} 港"
    .split(" "),
  ..."javascript: http://a.b www.a.b a@b.cd {sub}`a` <div> </div> <li> <td> <details> <!-- -->"
    .split(" "),
  ...[
    "\n",
    "\n\n",
    "\n    ",
    " ",
    "\t",
    "\n- ",
    "\n> ",
    "\n# ",
    "\n: ",
    "\n---\n",
    "\n(a)=\n",
    "\n[^a]: ",
  ],
  ...[
    "\n```{note}\n",
    "\n:::{tip}\n",
    "\n!!! note\n",
    "\n> [!note] ",
    "\n[a]: b\n",
    "\n- [x] ",
    "\n|-|\n",
  ],
];

export default [
  {
    name: "Markdown",
    seeds: readCases("markdown").map(({ input }) => input),
    tokens,
    check,
    runs: 500,
  },
  {
    name: "CommonMark",
    seeds: spec.tests.map(({ markdown }) => markdown),
    tokens,
    check,
    runs: 500,
  },
];
