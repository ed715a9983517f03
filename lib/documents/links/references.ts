// The places that links lead to, and how an address names one.

/** A file, and perhaps an anchor in it. */
export interface FileAnchor {
  path: string;
  anchor?: string;
}

/** Where a reference leads. */
export interface Destination {
  /** The address. */
  url: string;
  /** The text for a reference that gives none. */
  title?: string;
}

/** The file and anchor that an address names, or undefined if it leads to another site. */
export function parseAddress(address: string): FileAnchor | undefined {
  if (/^(?:[a-z][a-z0-9+.-]*:|\/\/)/i.test(address)) return undefined;
  const [, path, anchor] = /^([^?#]*)[^#]*(?:#(.*))?$/s.exec(address)!;
  return { path: decode(path).replaceAll("\\", "/"), anchor: anchor ? decode(anchor) : undefined };
}

function decode(text: string): string {
  if (!text.includes("%")) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    // A percent sign that starts no escape stands for itself.
    return text;
  }
}
