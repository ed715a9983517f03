import assert from "node:assert/strict";
import { parse } from "parse5";
import { buildSite, checkDocuments } from "../../../site.ts";
import { fromUtf8, inFolder, readFiles } from "../../support.ts";

export function readSite(folder) {
  return Object.fromEntries(
    Object.entries(readFiles(folder)).map(([path, bytes]) => [path, fromUtf8(bytes)]),
  );
}

/** A listener that collects problems as `path:line: code`, with paths from `folder`. */
function collect(problems, folder) {
  return ({ source, line, code }) =>
    problems.push(`${source.replaceAll("\\", "/").slice(folder.length + 1)}:${line}: ${code}`);
}

/** Builds a site from `files`, and gives its files as text. `paths` picks the sources. */
export function build(files, { paths = [""], ...options } = {}) {
  return inFolder(files, (folder) =>
    inFolder({}, async (out) => {
      const problems = [];
      const sources = paths.map((path) => `${folder}/${path}`);
      await buildSite(sources, out, { onProblem: collect(problems, folder), ...options });
      return { site: readSite(out), problems };
    }));
}

export function check(files, { paths = [""], ...options } = {}) {
  return inFolder(files, (folder) => {
    const problems = [];
    const sources = paths.map((path) => `${folder}/${path}`);
    checkDocuments(sources, options).forEach(collect(problems, folder));
    assert.deepEqual(Object.keys(readFiles(folder)).sort(), Object.keys(files).sort());
    return problems;
  });
}

/** The pages that every HTML site has, and that no other links to. */
const EXTRA_PAGES = ["404.html", "search.html", "search/index.html"];

export function pagesOf(site) {
  return Object.keys(site)
    .filter((path) => /\.(html|md)$/.test(path) && !EXTRA_PAGES.includes(path)).sort();
}

export function* elementsOf(node) {
  for (const child of node.childNodes ?? []) {
    if (child.tagName) yield child;
    yield* elementsOf(child);
  }
}

const attribute = (element, name) => element.attrs.find((one) => one.name === name)?.value;
const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join("");

/** The links in the first element of a page that has a tag or class, as `text -> address`. */
export function linksIn(html, part = "article") {
  const holder = [...elementsOf(parse(html))]
    .find((element) => element.tagName === part || attribute(element, "class") === part);
  return [...elementsOf(holder)]
    .filter((one) => one.tagName === "a" && attribute(one, "class") !== "permalink")
    .map((one) => `${textOf(one)} -> ${attribute(one, "href")}`);
}

/** Follows every address as a browser would. Gives those that fail, and ids that a page repeats. */
export function faultsIn(site) {
  const faults = [], ids = new Map(), addresses = [];
  for (const path of Object.keys(site).filter((path) => path.endsWith(".html"))) {
    ids.set(path, new Set());
    for (const element of elementsOf(parse(site[path]))) {
      const id = attribute(element, "id");
      if (ids.get(path).has(id)) faults.push(`${path} repeats the id ${id}`);
      if (id !== undefined) ids.get(path).add(id);
      const address = attribute(element, "href") ?? attribute(element, "src");
      if (address !== undefined) addresses.push([path, address]);
    }
  }
  const reached = new Set(["index.html", ...EXTRA_PAGES]);
  for (const [path, address] of addresses) {
    const url = new URL(
      address,
      `file:///site/${path.split("/").map(encodeURIComponent).join("/")}`,
    );
    if (url.protocol !== "file:") continue;
    const target = decodeURIComponent(url.pathname).replace("/site/", "");
    const anchor = decodeURIComponent(url.hash.slice(1));
    if (target !== path) reached.add(target);
    if (!Object.hasOwn(site, target) || (anchor && ids.get(target)?.has(anchor) === false)) {
      faults.push(`${path} links to ${address}`);
    }
  }
  const unreached = [...ids.keys()].filter((path) => !reached.has(path));
  return [...faults, ...unreached.map((path) => `nothing links to ${path}`)];
}

/** A reStructuredText document. */
export function rst(title, ...blocks) {
  return [`${title}\n${"=".repeat(title.length + 3)}`, ...blocks].join("\n\n") + "\n";
}

export function toctree(entries, ...options) {
  return [".. toctree::", ...options, "", ...entries].join("\n   ");
}
