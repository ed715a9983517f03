// The roles that only wrap their text in a node.

import { textNodes } from "../../tree/build.ts";
import type { Role } from "../model/document.ts";

type Wrapper =
  | "emphasis"
  | "strong"
  | "subscript"
  | "superscript"
  | "cite"
  | "abbreviation"
  | "acronym"
  | "span";

export function wrapIn(type: Wrapper): Role {
  return (text) => ({ type, children: textNodes(text) });
}
