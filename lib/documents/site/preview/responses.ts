// Answers requests for a site's files. A path is only ever looked up in the site, never on disk.
import { extensionOf } from "../../../files/paths.ts";
import { readBytes } from "../../../files/read.ts";
import type { SiteFile } from "../output.ts";
import { clientTag } from "./client.ts";
import type { HttpResponse } from "./listen.ts";
import type { LiveSite } from "./live_site.ts";

const TEXT_TYPES = {
  "text/html": "html htm",
  "text/css": "css",
  "text/javascript": "js mjs",
  "text/plain": "txt md rst py st csv",
  "application/json": "json",
  "application/xml": "xml",
};
const BINARY_TYPES = {
  "image/svg+xml": "svg",
  "image/png": "png",
  "image/jpeg": "jpg jpeg",
  "image/gif": "gif",
  "image/webp": "webp",
  "image/avif": "avif",
  "image/x-icon": "ico",
  "application/pdf": "pdf",
  "video/mp4": "mp4",
  "video/webm": "webm",
  "audio/mpeg": "mp3",
  "audio/ogg": "ogg",
  "font/woff2": "woff2",
};

function byExtension(types: Record<string, string>, parameter: string): [string, string][] {
  return Object.entries(types).flatMap(([type, endings]) =>
    endings.split(" ").map((ending): [string, string] => [`.${ending}`, type + parameter])
  );
}

const MEDIA_TYPES = new Map([
  ...byExtension(TEXT_TYPES, "; charset=utf-8"),
  ...byExtension(BINARY_TYPES, ""),
]);

const NOT_FOUND =
  '<!doctype html><html lang="en"><title>Not found</title><p>There is no such page.</p>';

/** A response with some content, whose type is that of a file with this path. */
export function respond(status: number, path: string, content: string | Uint8Array): HttpResponse {
  const headers = {
    "content-type": MEDIA_TYPES.get(extensionOf(path).toLowerCase()) ?? "application/octet-stream",
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
    // Keeps a page of another site from loading the search index, which is made of scripts.
    "cross-origin-resource-policy": "same-origin",
  };
  const body = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return { status, headers, body };
}

export function respondWithText(status: number, line: string): HttpResponse {
  return respond(status, "message.txt", `${line}\n`);
}

/** Whether a path of the site is that of a page, and not of an image, a script or the like. */
export function isPagePath(path: string): boolean {
  return /(?:^|\/)[^./]*$|\.html$/.test(path);
}

/** The file at a path, as a static host would serve it. Pages get the script that reloads them. */
export function respondWithFile(site: LiveSite, path: string, version: string): HttpResponse {
  const name = path === "" || path.endsWith("/") ? `${path}index.html` : path;
  const file = site.file(name);
  if (file !== undefined) return respond(200, name, contentOf(file, clientTag(version, true)));
  if (site.file(`${path}/index.html`) !== undefined) {
    const moved = respondWithText(302, "Moved.");
    moved.headers.location = `./${encodeURIComponent(path.slice(path.lastIndexOf("/") + 1))}/`;
    return moved;
  }
  return respond(404, "404.html", NOT_FOUND + clientTag(version, false));
}

function contentOf(file: SiteFile, tag: string): string | Uint8Array {
  if ("copyOf" in file) return readBytes(file.copyOf);
  const content = file.content();
  if (typeof content !== "string" || !file.path.endsWith(".html")) return content;
  const end = content.lastIndexOf("</body>");
  return end < 0 ? content + tag : content.slice(0, end) + tag + content.slice(end);
}
