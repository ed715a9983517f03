/** A few letters and digits that change when the content does. They are no use for security. */
export function shortHash(content: string | Uint8Array): string {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let hash = bytes.length;
  // Four bytes at a time are several times faster than one.
  for (let at = 0; at < bytes.length;) {
    const hasFour = at + 4 <= bytes.length;
    hash = Math.imul(hash ^ (hasFour ? view.getInt32(at) : bytes[at]), 0x5bd1e995);
    hash ^= hash >>> 15;
    at += hasFour ? 4 : 1;
  }
  return (hash >>> 0).toString(36);
}
