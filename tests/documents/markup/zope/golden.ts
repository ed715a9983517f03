import { markupExtensions } from "../../../../lib/documents/markup/legacy/mod.ts";

const FOLDER = new URL("../../../../testdata/markup/", import.meta.url);

export const GUIDE = Deno.readTextFileSync(new URL("guide.stx", FOLDER));

/** Reads every case in testdata/markup, whose README gives the format. */
export function readCases() {
  const names = [...Deno.readDirSync(FOLDER)].map(({ name }) => name).sort();
  return names.filter((name) => name.endsWith(".txt")).flatMap((file) => {
    const text = Deno.readTextFileSync(new URL(file, FOLDER));
    return `\n\n${text.replace(/\n$/, "")}`.split("\n\n%% case ").slice(1).map((source) => {
      const [head, ...parts] = source.split(/\n%% (\w+)\n/);
      const [, name, json] = head.match(/^(\S+)(.*)/)!;
      const options = JSON.parse(json || "{}");
      options.extensions &&= options.extensions.map((key: "fields") => markupExtensions[key]);
      const sections: Record<string, string> = {};
      for (let rank = 0; rank < parts.length; rank += 2) {
        sections[parts[rank]] = parts[rank + 1].replace(
          /<U\+([0-9A-F]{4})>/g,
          (_, code) => String.fromCharCode(parseInt(code, 16)),
        );
      }
      const { input, ...expected } = sections;
      return { name: `${file} ${name}`, input, options, expected };
    });
  });
}
