// The pre-commit hook: `st.extract --check` with the hook's options and files.
import { main } from "../../lib/commands/extract/main.ts";
import { launch } from "../../lib/commands/shared/launch.ts";
import { orNothing } from "../../lib/files/file_error.ts";
import { fileSystem } from "../../lib/files/system.ts";

/** pre-commit puts the files after the options with no `--` between, so `-d.st` becomes `./-d.st`. */
function asPath(word: string): string {
  return word.startsWith("-") && /\.st$/i.test(word) && orNothing(() => fileSystem().lstat(word))
    ? `./${word}`
    : word;
}

await launch((args, streams) => main(["--check", ...args.map(asPath)], streams), import.meta);
