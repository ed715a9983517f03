// The table of roles: Docutils' own, then Sphinx's. Those of a domain have its prefix here.

import { codeNode } from "../../tree/build.ts";
import { C_ROLES } from "../domains/c.ts";
import { JAVASCRIPT_ROLES } from "../domains/javascript.ts";
import { PYTHON_ROLES } from "../domains/python.ts";
import { RST_ROLES } from "../domains/rst.ts";
import { STANDARD_ROLES } from "../domains/standard.ts";
import type { Roles } from "../model/document.ts";
import { sameFor } from "../model/names.ts";
import { NUMBERED_ROLES } from "./numbered.ts";
import { SPHINX_ROLES } from "./sphinx.ts";
import { wrapIn } from "./wrappers.ts";

export const ROLES: Roles = {
  emphasis: wrapIn("emphasis"),
  strong: wrapIn("strong"),
  literal: (text) => codeNode(text),
  code: (_, raw) => codeNode(raw),
  math: (_, value) => ({ type: "inlineMath", value }),
  ...sameFor("subscript sub", wrapIn("subscript")),
  ...sameFor("superscript sup", wrapIn("superscript")),
  ...sameFor("title-reference title t", wrapIn("cite")),
  ...sameFor("abbreviation ab", wrapIn("abbreviation")),
  ...sameFor("acronym ac", wrapIn("acronym")),
  raw: () => ({
    fault: "the role 'raw' can't be used directly",
    hint: "define one with '.. role:: html(raw)' and ':format: html'",
  }),
  ...NUMBERED_ROLES,
  ...SPHINX_ROLES,
  ...STANDARD_ROLES,
  ...PYTHON_ROLES,
  ...C_ROLES,
  ...JAVASCRIPT_ROLES,
  ...RST_ROLES,
};
