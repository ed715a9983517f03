import { type Command, type Option, optionsOf } from "./definition.ts";

const WIDTH = 80;
const OPTION_COLUMN = 31;
const EXAMPLE_COLUMN = 44;

export function helpText(command: Command): string {
  const { name, operands, description, groups, common, examples, statuses } = command;
  const all = optionsOf(command);
  const section = (title: string, options: readonly Option[]) =>
    options.length === 0 ? [] : [`${title}:\n${options.map(optionLines).join("")}`];
  return [
    `Usage: ${name} [options] ${operands}\n`,
    wrapped("", description),
    ...section("Most used", common.map((name) => all.find((option) => option.name === name)!)),
    `Examples:\n${examples.map(exampleLine).join("")}`,
    ...groups.flatMap(({ title, options }) =>
      section(title, options.filter(({ name }) => !common.includes(name)))
    ),
    `Exit status:\n${statuses.map((text, status) => wrapped(`  ${status}  `, text)).join("")}`,
  ].join("\n");
}

/** What an option does, with its choices. */
export function explanation({ help, choices }: Option): string {
  return choices ? `${help}: ${choices.join(", ")}` : help;
}

function optionLines(option: Option): string {
  const { name, short, value } = option;
  const label = `  ${short ? `-${short},` : "   "} --${name}${value ? " " + value : ""} `;
  return wrapped(label.padEnd(OPTION_COLUMN), explanation(option), OPTION_COLUMN);
}

function exampleLine([line, purpose]: Command["examples"][number]): string {
  return (purpose ? `  ${line}  `.padEnd(EXAMPLE_COLUMN) + purpose : `  ${line}`) + "\n";
}

/** Puts text after a label, and indents the lines that it runs on to. */
function wrapped(label: string, text: string, indent = label.length): string {
  const [first, ...words] = text.split(" ");
  const lines = [label + first];
  for (const word of words) {
    if (lines.at(-1)!.length + 1 + word.length > WIDTH) lines.push(" ".repeat(indent) + word);
    else lines[lines.length - 1] += " " + word;
  }
  return lines.join("\n") + "\n";
}
