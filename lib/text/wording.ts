// Helpers for the words of messages.

/** The first `count` code points of a text. */
export function firstCodePoints(text: string, count: number): string {
  const units = text.slice(0, count);
  if (!/[\ud800-\udbff]/.test(units)) return units;
  let end = 0;
  for (; count > 0 && end < text.length; count--) end += text.codePointAt(end)! > 0xffff ? 2 : 1;
  return text.slice(0, end);
}

/** Quotes a user's text for a message, shortened if long. */
export function quote(text: string): string {
  const start = firstCodePoints(text, 60);
  return `'${start}${start.length < text.length ? "..." : ""}'`;
}

/** Names a character as `U+200B`. */
export function codePointName(character: string): string {
  return "U+" + character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
}

/** Such as `1 file` or `2 files`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
