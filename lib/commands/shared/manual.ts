// The manual page, in the `man` macros of roff.
import { VERSION } from "../../version.ts";
import type { Command, Option } from "./definition.ts";
import { explanation } from "./help.ts";

export function manualPage(command: Command): string {
  const { name, operands, summary, description, groups, examples, statuses } = command;
  return [
    // The date is left empty, so that one version always prints the same page.
    `.TH ${name.toUpperCase()} 1 "" "${name} ${VERSION}" "User Commands"`,
    // Neither hyphenate nor justify, which would break up options.
    ".nh",
    ".ad l",
    ".SH NAME",
    `${name} \\- ${roff(summary)}`,
    ".SH SYNOPSIS",
    `\\fB${name}\\fR [\\fIoptions\\fR] \\fI${roff(operands)}\\fR`,
    ".SH DESCRIPTION",
    roff(description),
    ".SH OPTIONS",
    ...groups.flatMap(({ title, options }) => [`.SS ${roff(title)}`, ...options.map(optionEntry)]),
    ".SH EXAMPLES",
    ...examples.map(([line, purpose]) =>
      purpose ? entry(bold(line), purpose) : `.PP\n${bold(line)}`
    ),
    ".SH EXIT STATUS",
    ...statuses.map((text, status) => entry(bold(String(status)), text)),
  ].join("\n") + "\n";
}

function optionEntry(option: Option): string {
  const { name, short, value } = option;
  const spellings = (short ? `${bold("-" + short)}, ` : "") + bold("--" + name);
  return entry(spellings + (value ? ` \\fI${roff(value)}\\fR` : ""), explanation(option));
}

function entry(label: string, text: string): string {
  return `.TP\n${label}\n${roff(text)}`;
}

function bold(text: string): string {
  return `\\fB${roff(text)}\\fR`;
}

/** Escapes for the characters that roff would print as typographic signs, which a shell rejects. */
const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  "`": "\\(ga",
  '"': "\\(dq",
  "~": "\\(ti",
  "^": "\\(ha",
};

function roff(text: string): string {
  // A line that starts with a dot would be a request.
  return text.replace(/[-\\'`"~^]/g, (sign) => ESCAPES[sign]).replace(/^\./, "\\&.");
}
