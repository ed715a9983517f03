// Foreign input that could be read as the wrong text, with nothing to show for it.
import assert from "node:assert/strict";
import { parseRecords, updateFiles } from "../../../mod.ts";
import { inFolder, run } from "../../support.ts";

async function read(text, format, options = {}) {
  const codes = [], onWarning = ({ code }) => codes.push(code);
  return { records: await parseRecords(text, format, { ...options, onWarning }), codes };
}

Deno.test("a header of several columns is not taken for a title by another delimiter", async () => {
  const rows = "ID,Tags,Note\n1,sea;moon,ok\n2,sun;sand\n3,fog;rain\n4,ice;snow,ok\n";
  for (const [delimiter, inner] of [",;", ",|", ",\t", ";,", "\t,", "\t;", "|,", "|;"]) {
    const text = rows.replace(/[,;]/g, (mark) => mark === "," ? delimiter : inner);
    const { records, codes } = await read(text, "csv");
    assert.deepEqual(records[0], { ID: "1", Tags: `sea${inner}moon`, Note: "ok" }, text);
    assert.deepEqual([records.length, codes], [4, ["short-row"]], text);
  }
});

Deno.test("a lone heading stays one, with a warning that names the other reading", async () => {
  for (const cells of [["Ann;Bo", "Cy;Di"], ["Ann;1", "Bo;2"], ["a;b;c", "d;e;f", "g"]]) {
    assert.deepEqual(await read(["Author names", ...cells].join("\r\n"), "csv"), {
      records: cells.map((cell) => ({ Author_names: cell })),
      codes: ["doubtful-delimiter"],
    });
  }
});

Deno.test("a code fence is not the heading of a single column", async () => {
  for (const cell of ["Ann", "Ann;Bo"]) {
    const { records } = await read(`\`\`\`csv\nAuthors\n${cell}\n${cell}\n\`\`\`\n`, "csv");
    assert.deepEqual(records, [{ Authors: cell }, { Authors: cell }]);
  }
});

Deno.test("a title above semicolons is still one where anything shows that", async () => {
  for (const title of ["Talks;", "Talks\n", "Talks of 2024", "# export", "Talks, by town"]) {
    assert.deepEqual(await read(`${title}\nName;Town\nAnn;Bonn\n`, "csv"), {
      records: [{ Name: "Ann", Town: "Bonn" }],
      codes: ["skipped-title"],
    }, title);
  }
  const quoted = await read('Talks\n"Name";"Town"\n"Ann";"Bonn"\n', "csv");
  assert.deepEqual(quoted.records, [{ Name: "Ann", Town: "Bonn" }]);
  const prices = await read("Talks\nName;Price\nAnn;1,5\nBo;2\n", "csv");
  assert.deepEqual(prices.records[0], { Name: "Ann", Price: "1,5" });
});

Deno.test("the delimiter can be named, for a table that is read or applied", () =>
  inFolder({ "d/a.st": "ID: 1\n", "t.csv": "ID:N\n1:x,y\n" }, async (cwd) => {
    const stdin = "Authors\nAnn;Bo\nCy;Di\n";
    const as = (...args) => run(["-", "--to", "jsonl", "-d", "_FILE_", ...args], { stdin });
    const split = await as("--from", "csv", "--delimiter", ";");
    assert.equal(split.stdout, '{"Ann":"Cy","Bo":"Di"}\n');
    for (const delimiter of [",", "tab", "\\t"]) {
      const { stdout, stderr } = await as("--from", "csv", "--delimiter", delimiter);
      assert.deepEqual([stdout, stderr], ['{"Authors":"Ann;Bo"}\n{"Authors":"Cy;Di"}\n', ""]);
    }
    assert.match((await as("--delimiter", ";")).stderr, /--delimiter is for reading csv or tsv/);
    for (const delimiter of ["", ";;", '"', "\n"]) {
      assert.match((await as("--from", "csv", "--delimiter", delimiter)).stderr, /one character/);
    }
    assert.deepEqual((await read("sep=,\nA;B\n1;2\n", "tsv", { delimiter: ";" })).records, [
      { A: "1", B: "2" },
    ]);
    const update = ["d", "--update", "t.csv", "--match", "ID", "--delimiter", ":", "--dry-run"];
    assert.equal((await run(update, { cwd })).stdout, "d/a.st: set N to 'x,y' (new)\n");
    await updateFiles(`${cwd}/d`, `${cwd}/t.csv`, { match: "ID", delimiter: ":" });
    assert.equal(Deno.readTextFileSync(`${cwd}/d/a.st`), "ID: 1\nN: x,y\n");
  }));

Deno.test("a field named _ERRORS_ in another format is data", async () => {
  const inputs = {
    csv: "_ERRORS_,A\nnone,1\n",
    tsv: "_ERRORS_\tA\nnone\t1\n",
    json: '{"_ERRORS_":"none","A":"1"}',
    jsonl: '{"_ERRORS_":"none","A":"1"}\n',
    env: "_ERRORS_=none\nA=1\n",
    header: "_ERRORS_: none\nA: 1\n",
    md: '---\n_ERRORS_: none\nA: "1"\n---\n',
  };
  for (const [from, stdin] of Object.entries(inputs)) {
    for (const more of [[], ["-e"], ["--where", "A"], ["--set", "A=1"], ["--sort", "A"]]) {
      const args = ["-", "--from", from, "--to", "jsonl", "-d", "_FILE_", ...more];
      assert.equal((await run(args, { stdin })).stdout, inputs.jsonl, args.join(" "));
    }
    assert.deepEqual(await parseRecords(stdin, from, { omit: ["_ERRORS_"] }), [{ A: "1" }]);
  }
});

Deno.test("a body can be left out without a word, and a missing one is reported", async () => {
  const inputs = { md: "---\na: x\n---\n", header: "a: x\n\n", labels: "a: x\n\n" };
  for (const [from, head] of Object.entries(inputs)) {
    for (const keys of [["-d", "_FREETEXT_"], ["-f", "BODY", "-d", "BODY"]]) {
      const { stdout, stderr } = await run(["-", "--from", from, "-v", ...keys], {
        stdin: head + "The body.\n",
      });
      assert.deepEqual([stdout, stderr], ["a: x\n\n", ""], from);
    }
    const { stdout } = await run(["-", "--from", from, "-d", "_FREETEXT_"], { stdin: head });
    assert.match(stdout, /could not be deleted/);
  }
});

Deno.test("a header whose body looks like more records draws a warning", async () => {
  for (
    const text of [
      "Name: Ada\n\nName: Bea\n",
      "Package: a\nDepends: b,\n c\n\n\n# next\nVersion: 2\npackage: d\n",
      "%rec: Person\n\nName: Ada\n",
    ]
  ) assert.deepEqual((await read(text, "header")).codes, ["left-in-text"], text);
  for (const text of ["Name: Ada\n\nNote: call her\n", "Name: Ada\n\nName: a word\nand prose.\n"]) {
    assert.deepEqual((await read(text, "header")).codes, [], text);
  }
});
