export const TAB = 9;
export const NEWLINE = 10;
export const FORM_FEED = 12;
export const SPACE = 32;
export const HASH = 35;
export const COLON = 58;
export const BACKSLASH = 92;
export const OPEN_BRACE = 123;
export const CLOSE_BRACE = 125;

/** The bracket that closes each opening one. */
export const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** What an ASCII character does to the shape of a logical line. Most do nothing. */
export const ROLE = {
  none: 0,
  newline: 1,
  quote: 2,
  comment: 3,
  open: 4,
  close: 5,
  backslash: 6,
  invalid: 7,
} as const;

const ROLES = new Uint8Array(128).fill(ROLE.invalid, 0, SPACE);
for (
  const [characters, role] of [
    ["\t\f", ROLE.none],
    ["\n", ROLE.newline],
    ["'\"", ROLE.quote],
    ["#", ROLE.comment],
    ["([{", ROLE.open],
    [")]}", ROLE.close],
    ["\\", ROLE.backslash],
    ["$?\x7f", ROLE.invalid],
  ] as const
) {
  for (const character of characters) ROLES[character.charCodeAt(0)] = role;
}

/** The role of a character. Anything beyond ASCII counts as `invalid` until it proves a letter. */
export function roleOf(code: number): number {
  return code < 128 ? ROLES[code] : ROLE.invalid;
}

/** The offset of the next character that has a role, or `end`. Most reading time is spent here. */
export function nextMark(text: string, at: number, end: number): number {
  while (at < end && roleOf(text.charCodeAt(at)) === ROLE.none) at++;
  return at;
}

export function isBlank(code: number): boolean {
  return code === SPACE || code === TAB || code === FORM_FEED;
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Whether a character can be part of a name or a number. */
export function isWordCharacter(code: number): boolean {
  const lowerCase = code | 32;
  return (lowerCase >= 97 && lowerCase <= 122) || code === 95 || isDigit(code) || code > 127;
}
