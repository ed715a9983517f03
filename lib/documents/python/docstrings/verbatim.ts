// Rewrites fences, callouts and slightly wrong directives into valid reStructuredText.

import { leastIndent, type Line, trimLines } from "../../markup/epytext/lines.ts";
import { asLiteral, CALLOUT, closesFence, fenceLanguage, FIELD, type Verbatim } from "./shapes.ts";

/**
 * Code directives. Without a blank line after them, their content would be read as their argument.
 */
const CODE_DIRECTIVE = /^\.\. +(?:code|code-block|sourcecode|doctest|testcode) ?::/;
const VERSION_DIRECTIVE = /^\.\. +(?:deprecated|versionadded|versionchanged):: *\S+$/;
const MISSPELLED_DIRECTIVE =
  /^\.\. +(?:(note|warning|seealso):(?::{2})? +(?=\S)|(deprecated|version(?:added|changed))(?::|:{3})? +(?=\d))/;
const LINK_TARGET = /^\.\. _([^:`<]+): +(https?:[^\s<>`]+)$/;
/** Within emphasis, a phrase in backticks is only text. */
const REFERENCE = /(?<!\*)`([^`]{1,200})`_|(?<![\w.-])([\w.-]{1,200})_(?!\w)/g;

/** Tells whether a docstring refers to a target or a title. */
export type IsReferredTo = (name: string) => boolean;

function normalize(name: string): string {
  return name.toLowerCase().replace(/\s+/g, " ");
}

export function referencesIn(text: string): IsReferredTo {
  let names: Set<string> | undefined;
  return (name) => {
    names ??= new Set(
      Array.from(
        /_(?!\w)/.test(text) ? text.matchAll(REFERENCE) : [],
        ([, phrase, word]) => normalize(/<([^<]*)_>$/.exec(phrase ?? "")?.[1] ?? phrase ?? word),
      ),
    );
    return names.has(normalize(name));
  };
}

/** A Markdown fence as a `code` directive. An empty comment ends it. */
export function fenceAsDirective(block: readonly Line[]): Line[] {
  const [opening] = block;
  const isClosed = block.length > 1 && closesFence(opening, block[block.length - 1]);
  const code = trimLines(block.slice(1, isClosed ? -1 : undefined));
  // With nothing below it, the opening line is only text.
  if (code.length === 0) return isClosed ? [] : [opening];
  const shift = opening.indent + 3 - leastIndent(code);
  const blank = { ...opening, text: "" };
  return [
    { ...opening, text: `.. code:: ${fenceLanguage(opening)}`.trimEnd() },
    blank,
    ...code.map((line) => ({ ...line, indent: line.indent + shift })),
    blank,
    { ...opening, text: ".." },
  ];
}

/**
 * Turns a sidebar or topic into an admonition, since only an admonition is allowed within an entry.
 */
export function boxAsAdmonition([first, ...rest]: readonly Line[]): Line[] {
  const text = first.text.replace(/^\.\. (?:sidebar|topic)::/, ".. admonition::");
  return [{ ...first, text }, ...rest];
}

/** The first line of `!!! note "Title"` as that of a directive. */
export function calloutAsDirective(line: Line): Line {
  const [, kind, title] = CALLOUT.exec(line.text)!;
  const name = kind[0].toUpperCase() + kind.slice(1);
  const heading = title ? `${name}: ${title.replace(/^"(.*)"$/, "$1")}` : name;
  return { ...line, text: `.. admonition:: ${heading}` };
}

/**
 * Corrects the colons of a directive such as `.. note:`, which would otherwise be read as a
 * comment.
 */
function withDirectiveSpelled(line: Line): Line {
  return { ...line, text: line.text.replace(MISSPELLED_DIRECTIVE, ".. $1$2:: ").trimEnd() };
}

function mendExplicit(typed: readonly Line[], isReferredTo: IsReferredTo): readonly Line[] {
  const block = [withDirectiveSpelled(typed[0]), ...typed.slice(1)];
  const [first, second] = block;
  // Show an unused link target as a link, since its address would otherwise be lost.
  const filled = trimLines(block);
  const target = filled.length <= 2 ? filled.map(({ text }) => text).join(" ") : "";
  const [, name, address] = LINK_TARGET.exec(target) ?? [];
  if (name && !isReferredTo(name)) {
    return [{ ...first, text: `\`${name} <${address}>\`__` }, ...block.slice(filled.length)];
  }
  const needsBlank = CODE_DIRECTIVE.test(first.text) ||
    (VERSION_DIRECTIVE.test(first.text) && block.some(({ text }) => text.endsWith("::")));
  if (!needsBlank || !second?.text || FIELD.test(second.text)) return block;
  return [first, { ...first, text: "" }, ...block.slice(1)];
}

/** Mends the slips in a block other than a fence. */
export function mendVerbatim(
  kind: Verbatim["kind"],
  block: readonly Line[],
  isReferredTo: IsReferredTo,
): readonly Line[] {
  if (kind === "explicit") return mendExplicit(block, isReferredTo);
  if (kind !== "drawing") return block;
  const moved = block.map((line) => ({ ...line, indent: line.indent + 1 }));
  return asLiteral(moved, block[0].indent);
}
