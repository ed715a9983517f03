// Reads the files that `search/index_files.ts` writes.
import { TEXT_START } from "../../search/index_files.ts";
import { DIGITS } from "../../search/postings.ts";

export const SEARCH_INDEX: string = String.raw`
// The search index

/** A position below this one is in a section's title. */
const TEXT_START = ${TEXT_START};
const DIGITS = ${JSON.stringify(DIGITS)};
/** The most files that are loaded for the completions of an unfinished word or name. */
const MAX_COMPLETION_FILES = 2;

/** The positions of a word, by section. */
function decodeOccurrences(encoded) {
  let at = 0;
  function nextNumber() {
    let leading = 0, code;
    while ((code = encoded.charCodeAt(at++)) >= DIGITS.leading) {
      leading = leading * DIGITS.leadingBase + code - DIGITS.leading;
    }
    return leading * DIGITS.finalBase + code - DIGITS.final;
  }

  const found = new Map();
  let section = -1, positions;
  while (at < encoded.length) {
    const number = nextNumber(), step = Math.floor(number / 2);
    if (number % 2 === 0) positions.push(positions.at(-1) + step);
    else found.set(section += step, positions = [nextNumber()]);
  }
  return found;
}

/** Opens the index. "load" takes a file's address, and resolves to its version and data. */
async function openIndex(load) {
  // The tables are never taken from a cache, and name the version of every other file. So the
  // index is always that of the latest build.
  const { data: tables } = await load("index.js?t=" + Date.now());
  const files = new Map(), pageStarts = [];
  let sectionCount = 0;
  for (const count of tables.pages) {
    pageStarts.push(sectionCount);
    sectionCount += count;
  }

  async function read(kind, number) {
    const [version] = tables[kind][number], address = kind + "-" + number + ".js?v=" + version;
    if (!files.has(address)) files.set(address, load(address));
    const file = await files.get(address);
    if (file.version !== version) throw new Error("the site has been built again");
    return file.data;
  }

  return {
    sectionCount,

    /** The number of the first section on the page that holds a section. */
    pageOf: (section) => pageStarts[countWhile(pageStarts, (start) => start <= section) - 1],

    /** The entry for a key, if there is one, and if "isOpen" those for keys that start with it. */
    async entries(key, isOpen) {
      const first = countWhile(tables.words, ([, firstKey]) => firstKey <= key) - 1;
      const numbers = [first];
      while (isOpen && numbers.length <= MAX_COMPLETION_FILES) {
        const next = first + numbers.length;
        if (!tables.words[next]?.[1].startsWith(key)) break;
        numbers.push(next);
      }
      const loaded = await Promise.all(numbers.map((number) => read("words", number)));
      return loaded.flat().filter(([other]) => isOpen ? other.startsWith(key) : other === key);
    },

    /** The piece of a section that holds a position. "start" is the position of its first word. */
    async piece(section, position) {
      const startsBefore = ([, first, start]) => first < section || (first === section && start <= position);
      const number = countWhile(tables.text, startsBefore) - 1;
      const [, first, start] = tables.text[number];
      const [address, pageTitle, anchor, title, text] = (await read("text", number))[section - first];
      return { address, pageTitle, anchor, title, text, start: first === section ? start : TEXT_START };
    },
  };
}
`;
