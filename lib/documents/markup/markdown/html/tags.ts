// Cuts HTML into tags, comments and text.

/** An opening or closing tag. */
export interface Tag {
  /** In lower case. */
  name: string;
  isClosing: boolean;
  /** Whether it ends in `/>`. */
  isEmpty: boolean;
  /** By name in lower case, with character references applied. */
  attributes: Map<string, string>;
}

/** No tag may hold a `<` outside quotes, or be longer than this, so a scan takes linear time. */
const MAX_TAG_LENGTH = 10_000;
const TAG = /^<(\/?)([a-z][a-z\d-]*)(?![^\s/>])((?:[^<>"']|"[^"]*"|'[^']*')*)>/i;
const ATTRIBUTE = /([^\s"'=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/** Reads a tag that is all of `typed`. `decode` applies character references. */
export function readTag(typed: string, decode: (html: string) => string): Tag | undefined {
  const found = typed.length <= MAX_TAG_LENGTH && TAG.exec(typed);
  if (!found) return undefined;
  const [, slash, name, rest] = found;
  const isEmpty = /(?:^|[\s"'])\/$/.test(rest);
  const attributes = new Map<string, string>();
  for (const [, key, doubleQuoted, singleQuoted, bare] of rest.matchAll(ATTRIBUTE)) {
    const value = doubleQuoted ?? singleQuoted ?? bare ?? "";
    if (!attributes.has(key.toLowerCase())) attributes.set(key.toLowerCase(), decode(value));
  }
  return { name: name.toLowerCase(), isClosing: slash !== "", isEmpty, attributes };
}

/** The text of a comment that is all of `typed`. */
export function commentText(typed: string): string | undefined {
  return typed.startsWith("<!--") ? typed.slice(4, -3).trim() : undefined;
}

/** Where each tag and comment of some HTML starts and ends. Text lies between them. */
export function* findMarkup(html: string): Iterable<[start: number, end: number]> {
  let mayHaveComment = true;
  for (let at = html.indexOf("<"); at >= 0; at = html.indexOf("<", at + 1)) {
    let end = -1;
    if (!html.startsWith("<!--", at)) {
      const tag = TAG.exec(html.slice(at, at + MAX_TAG_LENGTH));
      if (tag) end = at + tag[0].length;
    } else if (mayHaveComment) {
      const close = html.indexOf("-->", at + 2);
      if (close >= 0) end = close + 3;
      else mayHaveComment = false;
    }
    if (end < 0) continue;
    yield [at, end];
    at = end - 1;
  }
}
