// Reads and writes the files of golden cases, whose format testdata/README.md gives.

const NO_LINE_END = "<no line end>";
const ESCAPE = /<U\+([0-9A-F]{4,6})>|<0x([0-9A-F]{2})>/g;
/** What would be invisible, trimmed by an editor, or taken for the format's own marks. */
const NEEDS_ESCAPE = /[^\P{C}\n]|[^\S \n]| (?=\n)|(?<=^|\n)%(?=%)|<(?=U\+|0x|no line end>)/gu;

const hex = (number, width) => number.toString(16).toUpperCase().padStart(width, "0");

function toBytes(body) {
  const text = body.endsWith(NO_LINE_END + "\n") ? body.slice(0, -NO_LINE_END.length - 1) : body;
  const encoder = new TextEncoder();
  // Splitting gives the text before each escape, then the escape's two groups.
  return Uint8Array.from(
    text.split(ESCAPE).flatMap((part, index) => {
      if (part === undefined) return [];
      if (index % 3 === 2) return [parseInt(part, 16)];
      return [...encoder.encode(index % 3 === 1 ? String.fromCodePoint(parseInt(part, 16)) : part)];
    }),
  );
}

/** Spells bytes as a section holds them. Different bytes are always spelled differently. */
export function spell(bytes) {
  let text;
  try {
    text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes)
      .replace(NEEDS_ESCAPE, (character) => `<U+${hex(character.codePointAt(0), 4)}>`);
  } catch {
    text = Array.from(bytes, (byte) => {
      const character = String.fromCharCode(byte);
      return /[\n !-$&-;=-~]/.test(character) ? character : `<0x${hex(byte, 2)}>`;
    }).join("");
  }
  return text === "" || text.endsWith("\n") ? text : `${text}${NO_LINE_END}\n`;
}

const isExpectation = (heading) => /^(stdout|stderr|status|after)\b/.test(heading);

/** A file's opening note and its cases. `expected` holds spelled text, by heading. */
export function parseCases(text) {
  const [note, ...sources] = `\n${text}\n`.split(/^(?=%% case )/m);
  const cases = sources.map((source) => {
    // The last line end is the blank line that parts the cases.
    const sections = source.slice(0, -1).split(/^(?=%% )/m).map((section) => {
      const lineEnd = section.indexOf("\n");
      return { heading: section.slice(3, lineEnd), body: section.slice(lineEnd + 1), section };
    });
    const given = sections.filter(({ heading }) => !isExpectation(heading));
    const [, command, args] = /^(st\.\w+) (.*)/.exec(given[1].heading);
    const files = given.filter(({ heading }) => heading.startsWith("file "));
    const expectations = sections.filter(({ heading }) => isExpectation(heading));
    return {
      name: given[0].heading.slice("case ".length),
      command,
      args: JSON.parse(args),
      stdin: toBytes(given.find(({ heading }) => heading === "stdin")?.body ?? ""),
      files: Object.fromEntries(
        files.map(({ heading, body }) => [heading.slice("file ".length), toBytes(body)]),
      ),
      expected: Object.fromEntries(
        expectations.map(({ heading, body }) => [heading, spell(toBytes(body))]),
      ),
      givenText: given.map(({ section }) => section).join(""),
    };
  });
  return { note: note.slice(1), cases };
}

export function printCases({ note, cases }) {
  return note +
    cases.map(({ givenText, expected }) =>
      givenText +
      Object.entries(expected).map(([heading, body]) => `%% ${heading}\n${body}`).join("")
    ).join("\n");
}

/** Every file of cases below a folder, by relative path. */
export function readCaseFiles(folder, prefix = "") {
  const entries = [...Deno.readDirSync(folder)].sort((a, b) => a.name < b.name ? -1 : 1);
  return entries.flatMap(({ name, isDirectory }) => {
    const path = `${folder}/${name}`;
    if (isDirectory) return readCaseFiles(path, `${prefix}${name}/`);
    return [{ path, name: prefix + name, ...parseCases(Deno.readTextFileSync(path)) }];
  });
}
