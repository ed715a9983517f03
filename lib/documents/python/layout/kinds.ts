// What each object is called in indexes and inventories.
import type { ApiObject } from "../resolve/api.ts";

/** The kinds of thing that have an anchor. */
export type EntryKind =
  | "module"
  | "class"
  | "exception"
  | "function"
  | "method"
  | "property"
  | "attribute"
  | "data"
  | "alias";

export function kindOf(object: ApiObject): EntryKind {
  if (object.kind === "class") return object.role === "exception" ? "exception" : "class";
  if (object.kind === "function") return object.role === "function" ? "function" : "method";
  if (object.kind !== "attribute") return object.kind;
  if (object.role === "property") return "property";
  return object.parent?.kind === "module" ? "data" : "attribute";
}
