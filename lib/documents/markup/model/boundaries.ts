// The specification's rules for what may stand round inline markup.

/** For each ASCII code, whether it is that of one of some characters. */
function asciiTable(characters: string): boolean[] {
  return Array.from({ length: 128 }, (_, code) => characters.includes(String.fromCharCode(code)));
}

const ASCII_BEFORE_START = asciiTable(" \n-:/'\"<([{");
const ASCII_AFTER_END = asciiTable(" \n-.,:;!?\\/'\")]}>");
const beforeStart = (): RegExp => /[\s\p{Ps}\p{Pi}\p{Pf}\p{Pd}\p{Po}]/uy;
// Unicode counts the low quotes as opening, but Greek closes with them.
const afterEnd = (): RegExp => /[\s‚„\p{Pe}\p{Pi}\p{Pf}\p{Pd}\p{Po}]/uy;
const openingBracket = (): RegExp => /\p{Ps}/u;
const closingBracket = (): RegExp => /\p{Pe}/u;

/** Each opening mark with a closing one, including quotes as various languages pair them. */
const PAIRS = new Set(
  `'' "" <> () [] {} ‘’ ‘‚ ‚‘ ‚’ ’’ ’‘ ‚‛ ‛‚ “” “„ „“ „” ”” ”“ „‟ ‟„ «» »« »» ‹› ›‹ ››
  ［］ ｛｝ 〝〟 ⸂⸃ ⸃⸂ ⸄⸅ ⸅⸄ ⸉⸊ ⸊⸉ ⸌⸍ ⸍⸌ ⸜⸝ ⸝⸜ ⸠⸡ ⸡⸠`.split(/\s+/),
);

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = (text.charCodeAt(at) & 0xfc00) === 0xdc00 && at > 0 ? at - 1 : at;
  return pattern.test(text);
}

/** Whether there is white space at an index, or nothing at all. */
export function isSpace(text: string, at: number): boolean {
  if (at >= text.length) return true;
  const code = text.charCodeAt(at);
  return code < 128 ? code === 32 || code === 10 : /\s/.test(text[at]);
}

/** Whether markup may start at an index. It always may at `floor`, where the free text starts. */
export function mayStart(text: string, at: number, floor: number): boolean {
  if (at === floor) return true;
  const code = text.charCodeAt(at - 1);
  return code < 128 ? ASCII_BEFORE_START[code] : matchesAt(beforeStart(), text, at - 1);
}

/** Whether markup may end just before an index. */
export function mayEnd(text: string, at: number): boolean {
  if (at >= text.length) return true;
  const code = text.charCodeAt(at);
  return code < 128 ? ASCII_AFTER_END[code] : matchesAt(afterEnd(), text, at);
}

/** Whether two characters are a pair of quotes or brackets, between which a `*` is plain text. */
export function isPair(before: string, after: string): boolean {
  if (before === " " || before === "\n") return false;
  if (PAIRS.has(before + after)) return true;
  // Beyond those, Unicode puts each closing bracket just after its opening one.
  return after.charCodeAt(0) === before.charCodeAt(0) + 1 && openingBracket().test(before) &&
    closingBracket().test(after);
}
