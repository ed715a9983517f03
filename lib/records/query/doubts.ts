// Warns of conditions and patterns that are written as in another language, such as `A==1`. They
// are valid here but mean something else, so the warning gives the right spelling.
import { quote } from "../../text/wording.ts";
import type { Warning } from "./options.ts";

export interface Comparison {
  key: string;
  operator: string;
  operand: string;
}

/** Operators of other languages, which here read as a shorter one and the start of its text. */
const FOREIGN_OPERATORS: readonly (readonly [foreign: string, ours: string])[] = [
  ["===", "="],
  ["==", "="],
  ["!==", "!="],
  ["=~", "~"],
  ["~=", "~"],
  ["=>", ">="],
  ["=<", "<="],
  ["<>", "!="],
];

/** The start of another condition: a key and an operator. */
const NEXT = String.raw`(?=[A-Za-z_][\w.]{0,99} ?(?:[=~<>]|![=~]))`;
const AND = new RegExp(String.raw`&&|(?: and | & |[,;] ?)${NEXT}`, "i");
const OR = new RegExp(String.raw`\|\||(?: or | \| )${NEXT}`, "i");
const IN_QUOTES = /^(?:"(.*)"|'(.*)'|“(.*)”|‘(.*)’)$/s;
const IN_SLASHES = /^\/(.+)\/([gimsuy]*)$/s;
const WITH_WILDCARDS = /^([*%]?)([\p{L}\p{N}][\p{L}\p{N} _-]*)(\*?|%)$/u;

export function doubtAbout(text: string, comparison: Comparison): Warning | undefined {
  const hint = joinedConditions(text, comparison) ?? respelled(comparison);
  if (hint === undefined) return undefined;
  const action = comparison.operator.includes("~")
    ? "looks for the pattern"
    : "compares with the text";
  return { message: `${quote(text)} ${action} ${quote(comparison.operand)}`, hint };
}

/** A warning for a search that found nothing, if its pattern is written as in `/stanford/i`. */
export function doubtAboutPattern({ source }: RegExp): Warning | undefined {
  const typed = source.replaceAll("\\/", "/");
  const [, pattern, flags] = IN_SLASHES.exec(typed) ?? [];
  if (pattern === undefined) return undefined;
  const hint = flags.includes("i")
    ? `to ignore case, write ${quote("(?i)" + pattern)}`
    : `did you mean ${quote(pattern)}?`;
  return { message: `nothing matches ${quote(typed)}, whose slashes are searched for too`, hint };
}

function joinedConditions(text: string, { operand }: Comparison): string | undefined {
  const joiner = [AND, OR].find((pattern) => pattern.test(operand));
  if (joiner === undefined) return undefined;
  const parts = text.split(joiner).map((part) => quote(part.trim())).join(" and ");
  return `give the \`where\` option once for each of ${parts}` +
    (joiner === OR ? ", with the `any` option" : "");
}

function respelled(comparison: Comparison): string | undefined {
  let meant = comparison;
  for (const mend of [withOurOperator, withoutQuotes, withoutSlashes, withoutWildcards]) {
    meant = mend(meant) ?? meant;
  }
  if (meant === comparison) return undefined;
  return `did you mean ${quote(meant.key + meant.operator + meant.operand)}?`;
}

function withOurOperator({ key, operator, operand }: Comparison): Comparison | undefined {
  const written = operator + operand;
  const [foreign, ours] = FOREIGN_OPERATORS.find(([one]) => written.startsWith(one)) ?? [];
  if (foreign === undefined || ours === undefined) return undefined;
  // Addresses and tags start with `<`, so there only a number or date raises a doubt.
  if (foreign === "=<" && !/^<\s*\d[\d.-]*$/.test(operand)) return undefined;
  return { key, operator: ours, operand: written.slice(foreign.length).trimStart() };
}

function withoutQuotes(comparison: Comparison): Comparison | undefined {
  const operand = IN_QUOTES.exec(comparison.operand)?.slice(1).join("");
  return operand === undefined ? undefined : { ...comparison, operand };
}

function withoutSlashes({ key, operator, operand }: Comparison): Comparison | undefined {
  const [, pattern, flags] = IN_SLASHES.exec(operand) ?? [];
  if (pattern === undefined || !operator.includes("~")) return undefined;
  // Paths and addresses are searched for with the slashes meant.
  if (flags === "" && /^_FILE_$|URL|PATH/i.test(key)) return undefined;
  const anyCase = flags.includes("i") && !operator.endsWith("*") ? "*" : "";
  return { key, operator: operator + anyCase, operand: pattern };
}

function withoutWildcards({ key, operator, operand }: Comparison): Comparison | undefined {
  const [, before, words, after] = WITH_WILDCARDS.exec(operand) ?? [];
  if (words === undefined || (operator !== "=" && operator !== "!=")) return undefined;
  // `50%` is a value like any other.
  if (before === "" && (after === "" || /^\d+ ?%$/.test(operand))) return undefined;
  const pattern = (before ? "" : "^") + words + (after ? "" : "$");
  return { key, operator: operator.replace("=", "~"), operand: pattern };
}
