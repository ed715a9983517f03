// Type-checked by tsc against the installed package, with no types of Deno or Node at hand.
import {
  editFile,
  extract,
  extractFile,
  type ExtractOptions,
  extractStream,
  type Fields,
  findAll,
  parseDocument,
  parseMarkup,
  print,
  printFile,
  type Problem,
  query,
  renderHtml,
  StructuredTextError,
} from "@structuredtext/st";
import { extract as onlyExtract } from "@structuredtext/st/format";
import { parsePython } from "@structuredtext/st/python";
import { parseRst } from "@structuredtext/st/rst";
import { buildSite } from "@structuredtext/st/site";

export async function copy(
  from: URL,
  to: string,
  problems: Problem[],
): Promise<number | undefined> {
  const options: ExtractOptions = { duplicates: "last", onProblem: (one) => problems.push(one) };
  try {
    await printFile(to, await extractFile(from, options), { spaces: 2 });
  } catch (error) {
    if (error instanceof StructuredTextError) return error.line;
  }
}

export const streamed: Promise<Fields> = extractStream(new Blob(["A: 1"]).stream());
export const printed: string = print(extract(["A: 1"], { keys: ["A"] }));
export const edited: Uint8Array = parseDocument(printed).set("A", "2").toBytes();
export const addresses: string[] = [...findAll(parseMarkup(printed), "link")].map(({ url }) => url);
export const html: string = renderHtml(parseMarkup(printed));
export const rst: string = renderHtml(parseRst(printed));
export const fields: Fields = onlyExtract(printed);
export const docstring: string | undefined = parsePython(printed).docstring;
export const pages: Promise<number> = buildSite(["docs"], "site").then(({ pages }) => pages);

interface Settings {
  PORT: number;
  DEBUG?: boolean;
}
export const saved = (settings: Settings): string => print(settings);
export const all: string[] = [fields].map((one) => print(one));
export const printer: (fields: Fields) => string = print;

export async function approve(folder: string): Promise<void> {
  for await (const { path, fields } of query(folder, { keys: ["ID"], where: "STATUS=review" })) {
    await editFile(path, (document) => {
      document.set("NOTE", `${fields.ID} has ${document.entries().length} entries`);
    });
  }
}

// These would be accepted if a missing declaration had made a type `any`.
// @ts-expect-error: a number is no source.
extract(7);
// @ts-expect-error: there is no such rule for repeats.
extract("", { duplicates: "both" });
// @ts-expect-error: a value is a string, a number or a boolean.
print({ A: [1] });
// @ts-expect-error: a text is no fields.
print("A: 1");
// @ts-expect-error: a key may be missing.
export const value: string = parseDocument("").get("A");
// @ts-expect-error: the tree has no such field.
parseMarkup("").colour;
// @ts-expect-error: there is no such format.
query("talks", { from: "xls" });
// @ts-expect-error: a number is no text.
parseRst(7);
