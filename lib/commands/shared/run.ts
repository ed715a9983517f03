import { asProcessRun } from "../../files/reads.ts";
import { VERSION } from "../../version.ts";
import { type Arguments, readWords, withFlags, type Words } from "./arguments.ts";
import type { Command, OptionGroup } from "./definition.ts";
import { type Outlets, writeStandardOutput } from "./output.ts";
import { Report } from "./report.ts";
import type { Streams } from "./streams.ts";

/** Parses a command line, hands it to `work`, reports what goes wrong, and returns the exit status. */
export async function runCommand<Groups extends readonly OptionGroup[]>(
  command: Command<Groups>,
  args: readonly string[],
  streams: Streams,
  work: (args: Arguments<Groups>, outlets: Outlets) => Promise<void>,
): Promise<number> {
  const report = new Report(command, streams);
  try {
    const words = readWords(args, command);
    const answer = await answerAboutItself(words, command);
    const outlets = { streams, report };
    if (answer === undefined) await asProcessRun(() => work(withFlags(words, command), outlets));
    else writeStandardOutput([answer], outlets);
  } catch (error) {
    report.fail(error);
  } finally {
    report.clearProgress();
  }
  return report.status;
}

async function answerAboutItself({ given }: Words, command: Command): Promise<string | undefined> {
  const find = (name: string) => given.findLast(({ option }) => option.name === name);
  if (find("help")) return (await import("./help.ts")).helpText(command);
  if (find("version")) return `${command.name} ${VERSION}\n`;
  if (find("man")) return (await import("./manual.ts")).manualPage(command);
  const shell = find("completions")?.value;
  return shell && (await import("./completions.ts")).completionScript(command, shell);
}
