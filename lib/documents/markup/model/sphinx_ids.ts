// The ids that Sphinx gives to objects, terms and entries of the index.

import { withoutAccents } from "./names.ts";

/** The id that Sphinx wants for something. */
export interface SphinxId {
  /** It is empty if the name has no character that an id may hold. */
  wanted: string;
  /** What goes before a number, where the wanted id is empty or taken. */
  fallback: string;
}

/** Unlike Docutils, Sphinx keeps capitals, dots and underscores. */
export function sphinxId(prefix: string, name: string): SphinxId {
  const text = withoutAccents(prefix ? `${prefix}-${name}` : name);
  const wanted = text.replace(/[^\w.]+/g, "-").replace(/^[-\d._]+|-$/g, "");
  return {
    wanted: wanted === prefix ? "" : wanted,
    fallback: prefix ? `${prefix.replace(/[^\w.]+/g, "-")}-` : "id",
  };
}
