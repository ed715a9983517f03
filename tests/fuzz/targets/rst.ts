import { readCases } from "../../documents/markup/rst/cases.ts";
import { checkRst } from "../../documents/markup/rst/invariants.ts";
import { fromUtf8 } from "../../support.ts";

export default [{
  name: "reStructuredText",
  seeds: readCases().map(({ input }) => input),
  tokens: [
    ..."* ** ` `` `_ `__ _` | |_ _ \\ :: : [#]_ [1]_ < > + - = @ 港 javascript:".split(" "),
    ...["\n", "\n\n", "\n   ", "\n\n   ", " ", "\t", "\n- ", "\n.. ", "\n.. _a:\n", "\n====\n"],
    ...[" a_ ", " |a| ", "\n.. |a| replace:: ", "\n.. class:: a\n", "\n.. contents::\n"],
  ],
  check: (bytes) => checkRst(fromUtf8(bytes)),
}];
