// How links and references are read, whether they lead within one page or across a site.
import type { CrossReferenceNode } from "../tree/nodes.ts";

/** A file, and perhaps an anchor in it. */
export interface Place {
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

/** The kinds of target to try for a reference: `ref`, `doc`, `term` or `py`. */
export function rolesOf({ role }: CrossReferenceNode): string[] {
  return role === "any" ? ["ref", "doc", "term", "py"] : [role.split(":")[0]];
}

/** The full names that a Python name may stand for in its module or class, innermost first. */
export function namesInScope({ target, scope }: CrossReferenceNode): string[] {
  const outer = scope?.split(".") ?? [];
  const name = target.replace(/^\./, "");
  return [...outer.map((_, cut) => [...outer.slice(0, outer.length - cut), name].join(".")), name];
}

/** The file and anchor that an address names, or undefined if it leads to another site. */
export function parseAddress(address: string): Place | undefined {
  if (/^(?:[a-z][a-z0-9+.-]*:|\/\/)/i.test(address)) return undefined;
  const [, path, anchor] = /^([^?#]*)[^#]*(?:#(.*))?$/s.exec(address)!;
  return { path: decode(path).replaceAll("\\", "/"), anchor: anchor ? decode(anchor) : undefined };
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A percent sign that starts no escape stands for itself.
    return text;
  }
}
