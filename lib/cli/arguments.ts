// Parses a command line as Python's argparse does, except that options may stand anywhere.
import { StructuredTextError } from "../text/error.ts";
import { quote } from "../text/wording.ts";
import { nearest } from "../text/nearest.ts";
import { type Option, OPTIONS } from "./options.ts";

export function usageError(reason: string, hint?: string): StructuredTextError {
  return new StructuredTextError("invalid-option", reason, { hint });
}

export class Arguments {
  /** In the order given. An option that takes no value has the empty one. */
  readonly given: { option: Option; value: string }[] = [];
  readonly operands: string[] = [];

  all(name: string): string[] {
    return this.given.filter(({ option }) => option.name === name).map(({ value }) => value);
  }

  last(name: string): string | undefined {
    return this.given.findLast(({ option }) => option.name === name)?.value;
  }

  has(name: string): boolean {
    return this.last(name) !== undefined;
  }

  /** The items of a repeatable list option. */
  list(name: string): string[] {
    return this.all(name).flatMap(splitList);
  }

  integer(name: string): number | undefined {
    const text = this.last(name);
    if (text === undefined) return undefined;
    if (/^\s*[+-]?\d+(_\d+)*\s*$/.test(text)) return Number(text.replaceAll("_", ""));
    throw usageError(`--${name} takes a whole number, not ${quote(text)}`);
  }
}

export function splitList(text: string): string[] {
  return text.split(/[,\s]+/).filter((item) => item !== "");
}

export function parseArguments(args: readonly string[]): Arguments {
  const parsed = new Arguments();
  let next = 0;

  function add(option: Option, typed: string, attached: string | undefined): void {
    if (option.value === undefined && attached !== undefined) {
      throw usageError(`${typed} takes no value`);
    }
    if (option.value !== undefined && attached === undefined) {
      if (next === args.length) throw usageError(`${typed} needs a value: ${option.value}`);
      if (looksLikeOption(args[next])) {
        const hint = `if ${quote(args[next])} is its value, write ${typed}=${args[next]}`;
        throw usageError(`${typed} needs a value: ${option.value}`, hint);
      }
      attached = args[next++];
    }
    const value = attached ?? "";
    if (option.choices && !option.choices.includes(value)) {
      const reason = `${typed} takes ${option.choices.join(", ")}, not ${quote(value)}`;
      throw usageError(reason, suggestion(value, option.choices));
    }
    parsed.given.push({ option, value });
  }

  function addShort(arg: string): void {
    for (let at = 1; at < arg.length; at++) {
      const option = OPTIONS.find(({ short }) => short === arg[at]);
      if (option === undefined) throw unknownOption(arg);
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
    if (arg === "--") {
      for (; next < args.length; next++) parsed.operands.push(args[next]);
    } else if (!looksLikeOption(arg)) {
      parsed.operands.push(arg);
    } else if (arg.startsWith("--")) {
      const typed = arg.split("=", 1)[0];
      add(longOption(typed), typed, typed === arg ? undefined : arg.slice(typed.length + 1));
    } else {
      addShort(arg);
    }
    const last = parsed.given.at(-1)?.option.name;
    if (last === "help" || last === "version") break;
  }
  return parsed;
}

/** A negative number, or words with a space between, are values although they start with `-`. */
function looksLikeOption(arg: string): boolean {
  if (arg[0] !== "-" || arg === "-" || /^-(\d+|\d*\.\d+)$/.test(arg)) return false;
  if (!arg.includes(" ") || /^--[\w-]+=/.test(arg)) return true;
  return OPTIONS.some(({ short }) => short === arg[1]);
}

function hyphenated(name: string): string {
  return name.replaceAll("_", "-");
}

function longOption(typed: string): Option {
  const name = hyphenated(typed.slice(2));
  const exact = OPTIONS.find((option) => hyphenated(option.name) === name);
  if (exact !== undefined) return exact;
  const matches = OPTIONS.filter((option) =>
    option.classic && hyphenated(option.name).startsWith(name)
  );
  if (matches.length === 0 || name === "") throw unknownOption(typed);
  if (matches.length === 1) return matches[0];
  throw usageError(`${typed} could be ${matches.map(({ name }) => "--" + name).join(" or ")}`);
}

function unknownOption(typed: string): StructuredTextError {
  const name = hyphenated(typed.replace(/^-+/, ""));
  const names = OPTIONS.map((option) => hyphenated(option.name));
  const near = names.find((other) => other === name) ?? nearest(name, names) ??
    names.find((other) => name.length > 1 && (other.startsWith(name) || name.startsWith(other)));
  const short = name.length === 1
    ? nearest(name, OPTIONS.flatMap(({ short }) => short ?? []))
    : undefined;
  const meant = near === undefined
    ? short && "-" + short
    : "--" + OPTIONS[names.indexOf(near)].name;
  return usageError(`unknown option ${typed}`, meant ? `did you mean ${meant}?` : "see --help");
}

export function suggestion(typed: string, choices: Iterable<string>): string | undefined {
  const near = nearest(typed, choices);
  return near && `did you mean ${near}?`;
}
