// Parses a command line as Python's argparse does, except that options may stand anywhere.
import { StructuredTextError } from "../../text/error.ts";
import { nearest } from "../../text/nearest.ts";
import { quote } from "../../text/wording.ts";
import {
  type Command,
  type Flags,
  type NameOf,
  type Option,
  type OptionGroup,
  optionsOf,
} from "./definition.ts";

/** One use of an option. For an option that takes no value, `value` is empty. */
export interface Given<Name extends string = string> {
  option: Option & { name: Name };
  value: string;
}

/** A command line cut into options and the rest, each in the order given. */
export interface Words<Name extends string = string> {
  given: readonly Given<Name>[];
  operands: readonly string[];
}

export interface Arguments<Groups extends readonly OptionGroup[]> extends Words<NameOf<Groups>> {
  flags: Flags<Groups>;
}

export function usageError(reason: string, hint?: string): StructuredTextError {
  return new StructuredTextError("invalid-option", reason, { hint });
}

export function suggestion(typed: string, choices: Iterable<string>): string | undefined {
  const near = nearest(typed, choices);
  return near && `did you mean ${near}?`;
}

export function splitList(text: string): string[] {
  return text.split(/[,\s]+/).filter((item) => item !== "");
}

export function parseInteger(text: string, name: string): number {
  if (/^\s*[+-]?\d+(_\d+)*\s*$/.test(text)) return Number(text.replaceAll("_", ""));
  throw usageError(`--${name} takes a whole number, not ${quote(text)}`);
}

/** Stops at `--help` or `--version`, so that nothing after them can fail. */
export function readWords(args: readonly string[], command: Command): Words {
  const options = optionsOf(command);
  const given: Given[] = [], operands: string[] = [];
  let next = 0;

  function takeValue(option: Option, typed: string): string {
    const reason = `${typed} needs a value: ${option.value}`;
    if (next === args.length) throw usageError(reason);
    const arg = args[next++];
    if (!looksLikeOption(arg, options)) return arg;
    throw usageError(reason, `if ${quote(arg)} is its value, write ${typed}=${arg}`);
  }

  function add(option: Option, typed: string, attached: string | undefined): void {
    if (option.value === undefined && attached !== undefined) {
      throw usageError(`${typed} takes no value`);
    }
    const value = option.value === undefined ? "" : attached ?? takeValue(option, typed);
    if (option.choices && !option.choices.includes(value)) {
      const reason = `${typed} takes ${option.choices.join(", ")}, not ${quote(value)}`;
      throw usageError(reason, suggestion(value, option.choices));
    }
    given.push({ option, value });
  }

  function addShort(arg: string): void {
    for (let at = 1; at < arg.length; at++) {
      const option = options.find(({ short }) => short === arg[at]);
      if (option === undefined) throw unknownOption(arg, options);
      const rest = arg.slice(at + 1);
      if (option.value === undefined && rest[0] !== "=") {
        add(option, "-" + arg[at], undefined);
        continue;
      }
      // `-l=1` is 1, but `-P=` is the separator `=`.
      const attached = rest.length > 1 && rest[0] === "=" ? rest.slice(1) : rest;
      return add(option, "-" + arg[at], attached || undefined);
    }
  }

  while (next < args.length) {
    const arg = args[next++];
    if (arg === "--") return { given, operands: operands.concat(args.slice(next)) };
    if (!looksLikeOption(arg, options)) {
      operands.push(arg);
    } else if (arg.startsWith("--")) {
      const typed = arg.split("=", 1)[0];
      const attached = typed === arg ? undefined : arg.slice(typed.length + 1);
      add(longOption(typed, options), typed, attached);
    } else {
      addShort(arg);
    }
    const last = given.at(-1)?.option.name;
    if (last === "help" || last === "version") break;
  }
  return { given, operands };
}

/** Adds a record of each option's value, in the type that the command's table gives it. */
export function withFlags<Groups extends readonly OptionGroup[]>(
  words: Words,
  command: Command<Groups>,
): Arguments<Groups> {
  const flags: Record<string, unknown> = {};
  for (const option of optionsOf(command)) {
    const uses = words.given.filter((use) => use.option.name === option.name);
    flags[option.name] = flagValue(option, uses.map(({ value }) => value));
  }
  return { ...words, flags: flags as Flags<Groups> };
}

function flagValue({ name, value, reads }: Option, texts: string[]): unknown {
  if (value === undefined) return texts.length > 0;
  if (reads === "each") return texts;
  if (reads === "list") return texts.flatMap(splitList);
  const last = texts.at(-1);
  return reads === "integer" && last !== undefined ? parseInteger(last, name) : last;
}

/**
 * Refuses options that make no sense together, or in this job. `chooser` is the option that chose
 * the job, and is absent for the command's default one.
 */
export function checkCompany({ given }: Words, job: string, chooser?: string): void {
  const names = new Set(given.map(({ option }) => option.name));
  for (const { option: { name, needs, excludes, jobs } } of given) {
    if (needs && !needs.some((other) => names.has(other))) {
      throw usageError(`--${name} needs ${needs.map((other) => "--" + other).join(" or ")}`);
    }
    const suits = jobs?.includes(job) ?? true;
    const other = suits ? excludes?.find((other) => names.has(other)) : chooser;
    if (other !== undefined) throw usageError(`--${name} can't be used with --${other}`);
    if (!suits) throw usageError(`--${name} has no use here`, "see --help");
  }
}

/** A negative number, or words with a space between, are values although they start with `-`. */
function looksLikeOption(arg: string, options: readonly Option[]): boolean {
  if (arg[0] !== "-" || arg === "-" || /^-(\d+|\d*\.\d+)$/.test(arg)) return false;
  if (!arg.includes(" ") || /^--[\w-]+=/.test(arg)) return true;
  return options.some(({ short }) => short === arg[1]);
}

function hyphenated(name: string): string {
  return name.replaceAll("_", "-");
}

function longOption(typed: string, options: readonly Option[]): Option {
  const name = hyphenated(typed.slice(2));
  const exact = options.find((option) => hyphenated(option.name) === name);
  if (exact !== undefined) return exact;
  const matches = options.filter((option) =>
    option.classic && hyphenated(option.name).startsWith(name)
  );
  if (matches.length === 0 || name === "") throw unknownOption(typed, options);
  if (matches.length === 1) return matches[0];
  throw usageError(`${typed} could be ${matches.map(({ name }) => "--" + name).join(" or ")}`);
}

function unknownOption(typed: string, options: readonly Option[]): StructuredTextError {
  const meant = likelyMeant(hyphenated(typed.replace(/^-+/, "")), options);
  return usageError(`unknown option ${typed}`, meant ? `did you mean ${meant}?` : "see --help");
}

function likelyMeant(name: string, options: readonly Option[]): string | undefined {
  const names = options.map((option) => hyphenated(option.name));
  const near = names.find((other) => other === name) ?? nearest(name, names) ??
    names.find((other) => name.length > 1 && (other.startsWith(name) || name.startsWith(other)));
  if (near !== undefined) return "--" + options[names.indexOf(near)].name;
  const short = name.length === 1 && nearest(name, options.flatMap(({ short }) => short ?? []));
  return short ? "-" + short : undefined;
}
