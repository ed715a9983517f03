// The one table of st.doc's options.
import { ABOUT_OPTIONS, defineCommand } from "../shared/definition.ts";
import { DOCUMENT_FORMATS } from "../../documents/site/one_page/convert.ts";
import { DIALECTS } from "../../documents/sources/sources.ts";

// deno-fmt-ignore
export const ST_DOC = defineCommand({
  name: "st.doc",
  operands: "PATH...",
  summary: "turn documents and Python docstrings into pages and sites",
  description: "Turns reStructuredText, Markdown, Zope's markup, StructuredText records and the docstrings of Python code into one document or a site. A PATH is a file, a folder, or - for standard input. Python source is read and never run.",
  groups: [
    { title: "Reading", options: [
      { name: "from", value: "DIALECT", choices: DIALECTS, help: "what the input is written in (default: by extension)" },
      { name: "ext", libraryName: "extensions", value: "LIST", reads: "list", help: "the extensions to read in a folder" },
      { name: "encoding", value: "NAME", help: "the input's encoding (default: detect it)" },
      { name: "body", value: "KEY", help: "st: the key that holds markup" },
      { name: "markup", value: "DIALECT", choices: ["rst", "markdown", "stx"], needs: ["body"], help: "st: the markup of that key (default stx)" },
      { name: "rules", value: "LIST", reads: "list", help: "stx: switch on more rules; modern is all of them, and the default with --site" },
      { name: "raw-html", help: "let HTML in the text through; for trusted input only" },
    ] },
    { title: "Python", options: [
      { name: "docformat", value: "NAME", help: "the format of docstrings that declare none (default: detect it)" },
      { name: "private", help: "also show private names" },
      { name: "inventory", value: "FILE=URL", reads: "each", help: "link to another project by its objects.inv; repeatable" },
      { name: "source-url", value: "URL", help: "link to the source; {path} and {line} are filled in" },
    ] },
    { title: "Sphinx projects", options: [
      { name: "project", excludes: ["from", "ext"], help: "PATH is a repository: find its conf.py, and read that without running it" },
      { name: "conf", value: "PATH", needs: ["project"], help: "the conf.py to read (default: search for it)" },
      { name: "define", short: "D", value: "NAME=VALUE", reads: "each", needs: ["project"], help: "replace a setting of conf.py; repeatable" },
      { name: "directory-urls", needs: ["project"], help: "write usage/index.html for usage.rst, as dirhtml does" },
      { name: "python-path", value: "DIR", reads: "each", help: "installed packages for autodoc to read; repeatable" },
    ] },
    { title: "Output", options: [
      { name: "to", short: "t", value: "FORMAT", choices: DOCUMENT_FORMATS, help: "the output's format (default html)" },
      { name: "output", short: "o", value: "PATH", excludes: ["site"], help: "write to a file, and only on success" },
      { name: "standalone", help: "write a whole page, as -o NAME.html always does for Python" },
      { name: "title", value: "TEXT", help: "the title of the page or site" },
      { name: "level", value: "N", reads: "integer", help: "the level of the top headings (default 1)" },
      { name: "template", value: "FILE", help: "a page shell of your own, with {{content}} in it" },
    ] },
    { title: "Sites", options: [
      { name: "site", value: "DIR", help: "write many pages into this folder, as html or markdown" },
      { name: "serve", excludes: ["site", "output", "check"], help: "preview the site at a local address, and rebuild it as you save" },
      { name: "port", value: "N", reads: "integer", needs: ["serve"], help: "the port to serve on (default: a free one)" },
      { name: "split", value: "N", reads: "integer", needs: ["site", "serve"], help: "also cut documents at their headings, down to level N" },
      { name: "browse", value: "KEYS", reads: "list", needs: ["site", "serve"], help: "list records by these fields, or none (default: those that repeat)" },
      { name: "base-url", value: "URL", needs: ["site", "serve"], help: "where the site will be hosted; adds a sitemap and canonical links" },
    ] },
    { title: "Checking", options: [
      { name: "check", help: "write no page, and list every problem as path:line:column: message" },
      { name: "ignore", value: "CODES", reads: "list", help: "drop these kinds of problem" },
    ] },
    { title: "General", options: [
      { name: "verbose", short: "v", help: "also say what was done" },
      ...ABOUT_OPTIONS,
    ] },
  ],
  common: ["project", "site", "serve", "to", "output", "standalone", "title", "base-url", "check", "ignore", "private"],
  examples: [
    ["st.doc project/ --project --site public", "a Sphinx project"],
    ["st.doc site/manual/index.rst -o index.html", "one page"],
    ["st.doc markup/guide.stx --to markdown"],
    ["st.doc python/ --site api", "an API reference"],
    ["st.doc site/manual/ --check", "faults and dead links"],
  ],
  statuses: [
    "done, even if a document has problems",
    "the content is at fault: --check found a problem, a bad encoding, a limit",
    "bad usage, or a path that can't be read or written",
  ],
});
