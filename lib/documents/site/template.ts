// A page shell: HTML with slots such as `{{content}}`.
import { StructuredTextError } from "../../text/error.ts";
import { quote } from "../../text/wording.ts";
import { FULL_STYLE } from "../tree/writers/html_page.ts";
import { escapeHtml } from "./html/escape.ts";

/** What fills a shell. The first three are text, and the rest are HTML. */
export interface TemplateSlots {
  /** The page's title. */
  title: string;
  /** The site's title. */
  site?: string;
  /** The address of the site's top folder: empty, or such as `../`. */
  root?: string;
  /** The document. */
  content: string;
  /** The page's `title` element, and the tags that load the style sheet and script. */
  head?: string;
  /** The search box. */
  search?: string;
  /** The sidebar's list of pages. */
  navigation?: string;
  /** The list of the page's headings. */
  contents?: string;
  /** The links to the pages above this one. */
  breadcrumbs?: string;
  /** The links to the previous and next pages. */
  pager?: string;
}

const TEXT_SLOTS = ["title", "site", "root"];
const HTML_SLOTS = ["content", "head", "search", "navigation", "contents", "breadcrumbs", "pager"];
const SLOT = /\{\{ *(\w+) *\}\}/g;

/** Throws if a shell has an unknown slot, or none for the document. `source` names its file. */
export function checkTemplate(template: string, source?: string): void {
  const known = [...TEXT_SLOTS, ...HTML_SLOTS];
  const slots = [...template.matchAll(SLOT)];
  const unknown = slots.find((slot) => !known.includes(slot[1]));
  if (unknown !== undefined) {
    throw new StructuredTextError("invalid-option", `unknown slot ${quote(unknown[0])}`, {
      source,
      line: template.slice(0, unknown.index).split("\n").length,
      hint: `the slots are ${known.join(", ")}`,
    });
  }
  if (!slots.some((slot) => slot[1] === "content")) {
    throw new StructuredTextError("invalid-option", "the template has no {{content}}", {
      source,
      hint: "put it where the document belongs",
    });
  }
}

/** A page that is in no site has no shared files, so its head holds the style sheet itself. */
export function applyToLonePage(template: string, content: string, title: string): string {
  const head = `<title>${escapeHtml(title)}</title>\n<style>\n${FULL_STYLE}</style>`;
  return applyTemplate(template, { content, title, site: title, head });
}

/** Fills a shell's slots. One that is given nothing is left empty. */
export function applyTemplate(template: string, slots: TemplateSlots): string {
  checkTemplate(template);
  return template.replace(SLOT, (_, name: keyof TemplateSlots) => {
    const value = slots[name] ?? "";
    return TEXT_SLOTS.includes(name) ? escapeHtml(value) : value;
  });
}
