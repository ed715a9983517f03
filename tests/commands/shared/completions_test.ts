// Types into each real shell on a terminal, presses Tab, and sees what the command is given.
import assert from "node:assert/strict";
import { ST_EXTRACT } from "../../../lib/commands/extract/options.ts";
import { optionsOf } from "../../../lib/commands/shared/definition.ts";
import { hasProgram, inFolder, run, runProgram, writeFiles } from "../../support.ts";

const OPTIONS = optionsOf(ST_EXTRACT);

/** What is typed before Tab, and what it must become. */
const LINES = [
  ...OPTIONS.filter(({ name }) => !OPTIONS.some((other) => isRival(name, other.name)))
    .map(({ name }) => [`--${name.slice(0, -1)}`, `--${name}`]),
  ["--to ta", "--to table"],
  ["--to=ta", "--to=table"],
  ["-t ta", "-t table"],
  ["-n --render d", "-n --render docbook"],
  ["--set A=1 --uns", "--set A=1 --unset"],
  ["tid", "tides.st"],
  ["-j tid", "-j tides.st"],
  ["two", "two words.st"],
  ["-o tid", "-o tides.st"],
  ["--output=tid", "--output=tides.st"],
  ["--set-file BODY=tid", "--set-file BODY=tides.st"],
  ["--sort tid", "--sort tid"],
  ["--sort=tid", "--sort=tid"],
  ["--set A=tid", "--set A=tid"],
  ["--set=A=tid", "--set=A=tid"],
  ["-- --parag", "-- --parag"],
];

const DOC_LINES = [
  ["--docf", "--docformat"],
  ["--from epy", "--from epytext"],
  ["--template tid", "--template tides.st"],
];

function isRival(name, other) {
  return other !== name && other.startsWith(name.slice(0, -1));
}

const POSIX_RECORDER = (name) => `function ${name} { echo "$*" >> given; }`;
const FISH_RECORDER = (name) => `function ${name}; echo "$argv" >> given; end`;
const COMPINIT = "autoload -U compinit; compinit -u -D";
const SETUPS = {
  "bash": ["bash --norc", "source _st_extract; source _st_doc", POSIX_RECORDER],
  "zsh, sourced": ["zsh -f", `${COMPINIT}; source ./_st_extract; source ./_st_doc`, POSIX_RECORDER],
  "zsh, from fpath": ["zsh -f", `fpath=($PWD $fpath); ${COMPINIT}`, POSIX_RECORDER],
  "fish": ["fish --no-config", "source _st_extract; source _st_doc", FISH_RECORDER],
};

for (const [title, [start, load, recorder]] of Object.entries(SETUPS)) {
  const [shell] = start.split(" ");
  // Other systems have a `script` with other options.
  const ignore = Deno.build.os !== "linux" || !hasProgram("script") || !hasProgram(shell);
  Deno.test(
    `Tab completes in ${title}`,
    { ignore },
    () =>
      inFolder({ "tides.st": "", "two words.st": "" }, async (cwd) => {
        const script = async (command) => (await run(["--completions", shell], { command })).stdout;
        writeFiles(cwd, {
          _st_extract: await script("st.extract"),
          _st_doc: await script("st.doc"),
        });
        const typed = [
          load,
          recorder("st.extract"),
          recorder("st-extract"),
          recorder("st.doc"),
          ...DOC_LINES.map(([line]) => `st.doc ${line}\t`),
          ...LINES.map(([line]) => `st.extract ${line}\t`),
          "st-extract --parag\t",
          "exit\n",
        ];
        const { stdout } = await runProgram(["script", "-qc", start, "/dev/null"], {
          cwd,
          stdin: typed.join("\n"),
          clearEnv: true,
          env: { HOME: cwd, PATH: Deno.env.get("PATH"), TERM: "dumb" },
          signal: AbortSignal.timeout(60_000),
        });
        // zsh and fish end an option that takes a value with `=`.
        const given = Deno.readTextFileSync(`${cwd}/given`).replace(/=$/gm, "").trimEnd().split(
          "\n",
        );
        assert.deepEqual(given, [
          ...[...DOC_LINES, ...LINES].map(([, line]) => line),
          "--paragraphs",
        ]);
        assert.doesNotMatch(stdout, /not found|invalid|unknown|bad /i);
      }),
  );
}
