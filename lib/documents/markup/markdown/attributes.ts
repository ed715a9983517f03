// Reads attributes in braces, such as `{#id .class width=10}`.

export interface Attributes {
  id?: string;
  classes: string[];
  values: Map<string, string>;
}

/** Attributes any longer than this are text, so that an unclosed brace costs little. */
const MAX_LENGTH = 1000;
const ATTRIBUTE =
  /\s*(?:([#.])([\w\xa1-\uffff][\w:.\xa1-\uffff-]*)|([a-z][\w:-]*)=(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|([^\s"'{}]+))|%[^%}]*%?)/iy;

/** The attributes whose `{` is at an index, and the index after their `}`. */
export function readAttributes(text: string, at: number): [Attributes, number] | undefined {
  if (text[at] !== "{" || text[at + 1] === "%") return undefined;
  const window = text.slice(at, at + MAX_LENGTH);
  const [attributes, end] = readBareAttributes(window, window[1] === ":" ? 2 : 1);
  const closing = /^\s*\}/.exec(window.slice(end));
  const isEmpty = !attributes.id && attributes.classes.length + attributes.values.size === 0;
  return closing && !isEmpty ? [attributes, at + end + closing[0].length] : undefined;
}

/** As many attributes as follow an index with no braces round them, and the index after them. */
export function readBareAttributes(text: string, at: number): [Attributes, number] {
  const attributes: Attributes = { classes: [], values: new Map() };
  ATTRIBUTE.lastIndex = at;
  for (let match; (match = ATTRIBUTE.exec(text)); at = ATTRIBUTE.lastIndex) {
    const [, sign, name, key, quoted, single, bare] = match;
    const value = quoted?.replace(/\\(["\\])/g, "$1") ?? single ?? bare;
    if (sign === "#" || key === "id") attributes.id = name ?? value;
    else if (sign === ".") attributes.classes.push(name);
    else if (key === "class") attributes.classes.push(...value.split(/\s+/).filter(Boolean));
    else if (key) attributes.values.set(key.toLowerCase(), value);
  }
  return [attributes, at];
}

/** Adds later attributes to earlier ones. */
export function mergeAttributes(earlier: Attributes | undefined, later: Attributes): Attributes {
  if (!earlier) return later;
  if (later.id) earlier.id = later.id;
  for (const name of later.classes) earlier.classes.push(name);
  for (const [key, value] of later.values) earlier.values.set(key, value);
  return earlier;
}
