// How soon `--serve` has its first page, and how soon it has a page again after a save.
// ST_PROJECT may name a copy of a real Sphinx project and ST_PAGE one of its sources, such as
// `docs/quickstart.rst`, which is changed. CPython's manual needs Debian's python3.11-doc.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { filesBelow } from "../project.ts";
import { figure, median, printTable } from "./measure.ts";
import { writeProject } from "./limits/project.ts";

const DOC = fileURLToPath(new URL("../../doc.ts", import.meta.url));
const CPYTHON = "/usr/share/doc/python3.11/html/_sources";
const SAVES = 9;

/** Serves the project at `root`, and saves its file `source`, which makes the site's `page`. */
async function row(name: string, root: string, source: string, page: string): Promise<string[]> {
  const args = ["run", "-R", "--allow-net=127.0.0.1", DOC, root, "--project", "--serve"];
  const start = performance.now();
  const server = new Deno.Command(Deno.execPath(), { args, stdout: "piped", stderr: "null" })
    .spawn();
  try {
    const { value } = await server.stdout.getReader().read();
    const [url] = /http:\S+/.exec(new TextDecoder().decode(value))!;
    const get = async (path: string) => (await fetch(url + path)).text();
    let html = await get(page);
    const first = performance.now() - start, times: number[] = [];
    const text = Deno.readTextFileSync(`${root}/${source}`);
    for (let save = 0; save < SAVES; save++) {
      await new Promise((resume) => setTimeout(resume, 300));
      // As in a browser: wait for the next version, and then load the page.
      const next = get(
        `st-doc/preview/state.json?after=${/data-version="([^"]+)"/.exec(html)![1]}`,
      );
      const saved = performance.now();
      Deno.writeTextFileSync(`${root}/${source}`, `${text}\n\nSave number ${save}.\n`);
      html = await next.then(() => get(page));
      times.push(performance.now() - saved);
      assert.ok(html.includes(`Save number ${save}.`), name);
    }
    const again = median(times);
    return [name, `${first.toFixed(0)} ms`, `${again.toFixed(0)} ms`, figure(again / first)];
  } finally {
    server.kill();
    await server.status;
  }
}

function copyCPython(root: string): void {
  for (const file of filesBelow(CPYTHON)) {
    const copy = `${root}/docs${file.slice(CPYTHON.length).replace(/\.txt$/, "")}`;
    Deno.mkdirSync(dirname(copy), { recursive: true });
    Deno.copyFileSync(file, copy);
  }
  Deno.writeTextFileSync(`${root}/docs/conf.py`, 'project = "Python"\nroot_doc = "contents"\n');
}

export async function benchPreview(): Promise<void> {
  const scratch = Deno.makeTempDirSync(), rows: string[][] = [];
  try {
    writeProject(`${scratch}/generated`, 76);
    rows.push(
      await row("a generated project", `${scratch}/generated`, "docs/index.rst", "index.html"),
    );
    if (existsSync(CPYTHON)) {
      copyCPython(`${scratch}/cpython`);
      rows.push(
        await row(
          "CPython's manual",
          `${scratch}/cpython`,
          "docs/library/json.rst",
          "library/json.html",
        ),
      );
    }
    const root = Deno.env.get("ST_PROJECT"), source = Deno.env.get("ST_PAGE");
    if (root && source) {
      rows.push(await row(root, root, source, source.replace(/^.*\/(.*)\.\w+$/, "$1.html")));
    }
    printTable(["--serve", "First page", "After a save", "Ratio"], rows);
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}
