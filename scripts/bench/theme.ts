// What search, highlighting and mathematics add to a build: on CPython's manual, which needs
// Debian's python3.11-doc, and on a generated one at two sizes.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { figure, median, printTable } from "./measure.ts";
import { inScratchFolder, measureScript } from "./processes.ts";

const ROUNDS = 5;
const CPYTHON = "/usr/share/doc/python3.11/html/_sources";

/** Writes a manual into a new folder. A plain one has its code and formulas as plain text. */
type WriteManual = (folder: string, isPlain: boolean) => void;

const scriptAt = (path: string): string =>
  `'${Deno.execPath()}' run -RW '${fileURLToPath(new URL(path, import.meta.url))}'`;

/** A paragraph of made-up words. As in real text, a few are common and most are rare. */
function paragraph(seed: number): string {
  const words = Array.from({ length: 60 }, (_, at) => {
    const chance = Math.imul(seed * 60 + at, 0x9e3779b1) >>> 0;
    return `t${Math.floor(20_000 ** (chance / 2 ** 32)).toString(36)}e`;
  });
  return `*Now* ${words.join(" ")} \`\`code\`\`.`;
}

/** A page of about 9 KB. Its prose has little markup, which is the worst case for search. */
function pageText(page: number, isPlain: boolean): string {
  const code = (language: string, text: string) =>
    `.. code-block:: ${isPlain ? "text" : language}\n\n   ${text.replaceAll("\n", "\n   ")}`;
  const formula = `\\sum_{k=1}^{${page}} \\frac{x^k}{k!}`;
  const blocks = [
    code("python", `def tide${page}(port: str) -> float:\n    return height(port, "low") + 1.5`),
    code("bash", `export PORT=${page}\ntide --port "$PORT" | sort`),
    code(["toml", "yaml", "json", "js"][page % 4], `{ "port": ${page}, "names": ["a", "b"] }`),
    isPlain ? code("text", formula) : `.. math:: ${formula}`,
  ];
  const sections = blocks.map((block, part) => {
    const prose = [0, 1, 2, 3, 4, 5].map((at) => paragraph(page * 24 + part * 6 + at));
    return [`Part ${part}\n------`, ...prose, `See :doc:\`${page >> 1}\`.`, block].join("\n\n");
  });
  return `Page ${page}\n============\n\n${sections.join("\n\n")}\n`;
}

function generated(pages: number): WriteManual {
  return (folder, isPlain) => {
    Deno.mkdirSync(folder);
    for (let page = 0; page < pages; page++) {
      Deno.writeTextFileSync(`${folder}/${page}.rst`, pageText(page, isPlain));
    }
  };
}

function copyCpython(folder: string, isPlain: boolean, from: string = CPYTHON): void {
  Deno.mkdirSync(folder);
  for (const { name, isDirectory } of Deno.readDirSync(from)) {
    if (isDirectory) {
      copyCpython(`${folder}/${name}`, isPlain, `${from}/${name}`);
      continue;
    }
    const text = Deno.readTextFileSync(`${from}/${name}`);
    const plain = text.replace(/(\.\. (?:code-block|sourcecode|highlight)::) .*/g, "$1 text");
    const copy = isPlain ? `.. highlight:: text\n\n${plain}` : text;
    Deno.writeTextFileSync(`${folder}/${name.replace(/\.txt$/, "")}`, copy);
  }
}

/** The median seconds of a plain build and of a full one. They take turns, to share any noise. */
function secondsFor(write: WriteManual, page: string): [plain: number, full: number] {
  return inScratchFolder((cwd) => {
    write(`${cwd}/plain`, true);
    write(`${cwd}/full`, false);
    const time = (command: string, isFull: boolean): number => {
      const { seconds } = measureScript(`rm -rf out; measured ${command} 2>/dev/null`, cwd);
      assert.equal(Deno.readTextFileSync(`${cwd}/out/${page}`).includes("hljs-"), isFull);
      return seconds;
    };
    const rounds = Array.from({ length: ROUNDS }, () => [
      time(`${scriptAt("without_search.ts")} plain out`, false),
      time(`${scriptAt("../../doc.ts")} full --site out`, true),
    ]);
    return [median(rounds.map(([plain]) => plain)), median(rounds.map(([, full]) => full))];
  });
}

function row(name: string, [plain, full]: [number, number], growth = ""): string[] {
  const added = `${Math.round((full / plain - 1) * 100)}%`;
  return [name, `${figure(plain)} s`, `${figure(full)} s`, added, growth];
}

export function benchTheme(): void {
  const [small, large] = [200, 2_000].map((pages) => secondsFor(generated(pages), "1.html"));
  printTable(["A site", "Plain", "With search, highlighting and mathematics", "Added", "Growth"], [
    row("CPython's manual", secondsFor(copyCpython, "extending/extending.html")),
    row("200 generated pages", small),
    row("2,000 generated pages", large, `${figure(large[1] / small[1])} × the time`),
  ]);
}
