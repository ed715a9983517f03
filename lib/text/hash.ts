/** A few letters and digits that change when the text does. They are no use for security. */
export function shortHash(text: string): string {
  // Four bytes at a time are several times faster than one character. The spaces fill the last four.
  const bytes = new TextEncoder().encode(`${text}   `), view = new DataView(bytes.buffer);
  let hash = bytes.length;
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    hash = Math.imul(hash ^ view.getInt32(bytes.byteOffset + at, true), 0x5bd1e995);
    hash ^= hash >>> 15;
  }
  return (hash >>> 0).toString(36);
}
