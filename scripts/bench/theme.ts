// What search, highlighting and mathematics add to a build, on a generated manual at two sizes.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { figure, median, printTable } from "./measure.ts";
import { inScratchFolder, measureScript } from "./processes.ts";

const ROUNDS = 5;
const SIZES = [200, 2_000];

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

/** A page of about 8 KB. A plain one has the same code and formulas, as text that needs no library. */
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

function writeManual(folder: string, pages: number, isPlain: boolean): void {
  Deno.mkdirSync(folder);
  for (let page = 0; page < pages; page++) {
    Deno.writeTextFileSync(`${folder}/${page}.rst`, pageText(page, isPlain));
  }
}

/** The median seconds of a plain build and of a full one. They take turns, to share any noise. */
function secondsFor(pages: number): [plain: number, full: number] {
  return inScratchFolder((cwd) => {
    writeManual(`${cwd}/plain`, pages, true);
    writeManual(`${cwd}/full`, pages, false);
    const time = (command: string, isFull: boolean): number => {
      const { seconds } = measureScript(`rm -rf out; measured ${command}`, cwd);
      const page = Deno.readTextFileSync(`${cwd}/out/1.html`);
      assert.deepEqual([page.includes("<math"), page.includes("hljs-")], [isFull, isFull]);
      return seconds;
    };
    const rounds = Array.from({ length: ROUNDS }, () => [
      time(`${scriptAt("without_search.ts")} plain out`, false),
      time(`${scriptAt("../../doc.ts")} full --site out`, true),
    ]);
    return [median(rounds.map(([plain]) => plain)), median(rounds.map(([, full]) => full))];
  });
}

export function benchTheme(): void {
  const times = SIZES.map(secondsFor);
  printTable(
    ["Pages", "Plain", "With search, highlighting and mathematics", "Added", "Growth"],
    times.map(([plain, full], at) => [
      SIZES[at].toLocaleString("en"),
      `${figure(plain)} s`,
      `${figure(full)} s`,
      `${Math.round((full / plain - 1) * 100)}%`,
      at === 0 ? "" : `${figure(full / times[0][1])} × the time`,
    ]),
  );
}
