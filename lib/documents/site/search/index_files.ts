// Builds the search index. It is cut into small scripts, so that a query loads only what it needs,
// and can do so from `file://`, where browsers refuse `fetch`. `theme/script/search_index.ts` reads it.
//
// Each file calls `stDocSearch(data, version)`. The sections of all pages are numbered in order.
// - `index.js` holds the tables that tell which of the other files to load.
// - `words-N.js` holds a sorted run of keys: a word with its occurrences, or a name's key with its rows.
// - `text-N.js` holds a run of sections with their text, from which passages are shown.
import { concatBytes } from "../../../text/decoder.ts";
import { shortHash } from "../../../text/hash.ts";
import { firstCodePoints } from "../../../text/wording.ts";
import type { InventoryEntry } from "../../links/inventory.ts";
import type { MadeFile } from "../output.ts";
import { addressOfPage, type Page } from "../page.ts";
import { nameRows, type NumberedPage } from "./names.ts";
import { Postings } from "./postings.ts";
import { type Section, textOf } from "./sections.ts";
import { WORD_BREAK } from "./words.ts";

/** The words of a section's title have the positions below this one, at which its text starts. */
export const TEXT_START = 48;

// Sizes are in characters. Smaller files make a query cheaper, and a build slower.
const WORDS_FILE_SIZE = 24_000;
const TEXT_FILE_SIZE = 12_000;
const MAX_TITLE_LENGTH = 200;

/** Only the first row of a file can be the rest of a section that began in the file before. */
type TextRow = [address: string, pageTitle: string, anchor: string, title: string, text: string];

/** The content of `index.js`. */
interface Tables {
  /** How many sections each page has. */
  pages: number[];
  /** For each file of words, its first key. */
  words: [version: string, key: string][];
  /** For each file of text, the section and the position of its first word. */
  text: [version: string, section: number, position: number][];
}

export function searchFiles(
  pages: readonly Page[],
  inventory: readonly InventoryEntry[],
  rawHtml: boolean,
): MadeFile[] {
  const index = new IndexWriter();
  const numbered = pages.map((page): NumberedPage => {
    const text = textOf(page, rawHtml);
    const address = addressOfPage(page, undefined);
    return { ...text, address, first: index.addPage(address, text.sections) };
  });
  return index.finish(nameRows(numbered, inventory));
}

class IndexWriter {
  readonly #files: MadeFile[] = [];
  readonly #tables: Tables = { pages: [], words: [], text: [] };
  readonly #postings = new Postings();
  #sectionCount = 0;
  /** The file of text that is being filled. */
  #text = { rows: [] as TextRow[], size: 0, section: 0, position: 0 };

  /** Returns the number of the page's first section. */
  addPage(address: string, sections: readonly Section[]): number {
    const first = this.#sectionCount;
    this.#tables.pages.push(sections.length);
    const pageTitle = shortened(sections[0].title);
    for (const section of sections) this.#addSection(address, pageTitle, section);
    return first;
  }

  finish(names: ReadonlyMap<string, unknown>): MadeFile[] {
    this.#endTextFile();
    const values = new Map<string, unknown>([...this.#postings.entries(), ...names]);
    let rows: string[] = [], size = 0, firstKey = "";
    const endFile = () => {
      const version = this.#addFile(`words-${this.#tables.words.length}`, `[${rows.join(",\n")}]`);
      this.#tables.words.push([version, firstKey]);
    };
    for (const key of [...values.keys()].sort()) {
      const row = JSON.stringify([key, values.get(key)]);
      if (size > 0 && size + row.length > WORDS_FILE_SIZE) {
        endFile();
        [rows, size, firstKey] = [[], 0, key];
      }
      rows.push(row);
      size += row.length;
    }
    endFile();
    this.#addFile("index", JSON.stringify(this.#tables));
    return this.#files;
  }

  #addSection(address: string, pageTitle: string, section: Section): void {
    const { anchor } = section, title = shortened(section.title), number = this.#sectionCount++;
    // The last position stays free, so that no phrase runs from the title into the text.
    const room = TEXT_START - 1;
    const isCut = this.#postings.add(searchedTitle(section), number, 0, room) === room;
    const text = isCut ? `${section.title} ${section.text}` : section.text;
    let position = TEXT_START;
    for (const piece of piecesOf(text)) {
      const size = address.length + pageTitle.length + anchor.length + title.length + piece.length;
      const isFull = this.#text.size + size > TEXT_FILE_SIZE;
      if (isFull || this.#text.section + this.#text.rows.length > number) this.#endTextFile();
      if (this.#text.rows.length === 0) Object.assign(this.#text, { section: number, position });
      this.#text.rows.push([address, pageTitle, anchor, title, piece]);
      this.#text.size += size;
      position += this.#postings.add(piece, number, position);
    }
  }

  #endTextFile(): void {
    const { rows, section, position } = this.#text;
    if (rows.length === 0) return;
    const version = this.#addFile(`text-${this.#tables.text.length}`, JSON.stringify(rows));
    this.#tables.text.push([version, section, position]);
    this.#text = { rows: [], size: 0, section: 0, position: 0 };
  }

  /** Returns the file's version. A `<` is escaped, in case a host takes the file for HTML. */
  #addFile(name: string, json: string): string {
    const call = `stDocSearch(${json.replace(/<(?=[a-z/!])/gi, "\\u003c")},`;
    const encoder = new TextEncoder(), start = encoder.encode(call), version = shortHash(start);
    const script = concatBytes([start, encoder.encode(`"${version}");\n`)]);
    this.#files.push({ path: `st-doc/search/${name}.js`, content: () => script });
    return version;
  }
}

/** A title as a result shows it. It is repeated in many rows, so its length is bounded. */
function shortened(title: string): string {
  const start = firstCodePoints(title, MAX_TITLE_LENGTH);
  return start.length < title.length ? `${start}…` : title;
}

/** Of a dotted name only the last part counts, but `JSONDecoder` also gives `json` and `decoder`. */
function searchedTitle({ title, isName }: Section): string {
  if (!isName) return title;
  const last = title.slice(title.lastIndexOf(".") + 1);
  const parts = last.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, " ");
  return parts === last ? last : `${last} ${parts}`;
}

/** Cuts a long text between words, into pieces that each fill a file. Empty text is one piece. */
function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  do {
    WORD_BREAK.lastIndex = start + TEXT_FILE_SIZE;
    const end = WORD_BREAK.lastIndex < text.length && WORD_BREAK.exec(text)?.index || text.length;
    pieces.push(text.slice(start, end));
    start = end;
  } while (start < text.length);
  return pieces;
}
