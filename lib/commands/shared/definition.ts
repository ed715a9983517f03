// What a command says of itself. Parsing, --help, --man and the completions all read this.

export interface Option<Name extends string = string> {
  /** The long name as shown; `-` and `_` are alike in it. */
  name: string;
  short?: string;
  /** What its value is called, if it takes one. PATH, FILE, DIR and the like complete as paths. */
  value?: string;
  choices?: readonly string[];
  /**
   * By default, the last value given counts, as text. `each` keeps all of them, and `list` also
   * splits them at commas and blanks.
   */
  reads?: "each" | "list" | "integer";
  /** Any prefix that is unique among the options with this mark will do, as in Python's argparse. */
  classic?: boolean;
  /** What the library calls the same option, where that is not its name in camel case. */
  libraryName?: string;
  /** The jobs that it suits; by default, its group's. */
  jobs?: readonly string[];
  /** Other options, of which it needs one. */
  needs?: readonly Name[];
  /** Other options that it makes no sense with. */
  excludes?: readonly Name[];
  help: string;
}

export interface OptionGroup<Name extends string = string> {
  title: string;
  /** The jobs that its options suit; by default, all. */
  jobs?: readonly string[];
  options: readonly Option<Name>[];
}

export interface Command<Groups extends readonly OptionGroup[] = readonly OptionGroup[]> {
  name: string;
  /** What follows `[options]` in the usage line. */
  operands: string;
  /** A few words for the head of the manual page. */
  summary: string;
  description: string;
  groups: Groups;
  /** The dozen options that most people need. --help lists them first, and not in their groups. */
  common: readonly NameOf<Groups>[];
  /** Each is a command line, perhaps with what it does. */
  examples: readonly (readonly [line: string, purpose?: string])[];
  /** The meanings of the exit statuses, from 0. */
  statuses: readonly string[];
}

export type OptionOf<Groups extends readonly OptionGroup[]> = Groups[number]["options"][number];
export type NameOf<Groups extends readonly OptionGroup[]> = OptionOf<Groups>["name"];

type ValueOf<One> = One extends { reads: "each" | "list" } ? string[]
  : One extends { reads: "integer" } ? number | undefined
  : One extends { choices: readonly (infer Choice)[] } ? Choice | undefined
  : One extends { value: string } ? string | undefined
  : boolean;

/** What a command line says of each option. */
export type Flags<Groups extends readonly OptionGroup[]> = {
  readonly [One in OptionOf<Groups> as One["name"]]: ValueOf<One>;
};

/** Keeps the names of a command's options as types, so that a misspelt one does not compile. */
export function defineCommand<const Groups extends readonly OptionGroup<NameOf<Groups>>[]>(
  command: Command<Groups>,
): Command<Groups> {
  return command;
}

/** The options that every command has, and that `runCommand` answers. */
export const ABOUT_OPTIONS = [
  {
    name: "completions",
    value: "SHELL",
    choices: ["bash", "zsh", "fish"],
    help: "print a completion script",
  },
  { name: "man", help: "print the manual page" },
  { name: "version", short: "V", classic: true, help: "print the version" },
  { name: "help", short: "h", classic: true, help: "print this help" },
] as const satisfies readonly Option[];

export function optionsOf({ groups }: Command): Option[] {
  return groups.flatMap(({ jobs, options }) => options.map((option) => ({ jobs, ...option })));
}
