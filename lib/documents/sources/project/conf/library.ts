// The built-in and standard functions whose results can be known. The environment counts as empty,
// as it nearly is when Sphinx is run by hand.
import { nameOf } from "../../../../files/paths.ts";
import type { Evaluation } from "./context.ts";
import { joinTexts } from "./formatting.ts";
import { entriesOf } from "./operators.ts";
import { joined, normalized, parentOf } from "./paths.ts";
import {
  type Arguments,
  itemsOf,
  PartialText,
  PathValue,
  textOfValue,
  truthOf,
  UNKNOWN,
  type Value,
} from "./values.ts";

type Known = (given: Arguments, evaluation: Evaluation) => Value | undefined;

/** A function whose arguments are all texts or paths. */
function ofTexts(work: (texts: string[], evaluation: Evaluation) => Value | undefined): Known {
  return ({ positional }, evaluation) => {
    const texts = positional.map(textOfValue);
    for (const text of texts) evaluation.budget.text(text?.length ?? 0);
    return texts.includes(undefined) ? undefined : work(texts as string[], evaluation);
  };
}

const absolute = ofTexts(([path = ""], { host }) => normalized(joined([host.folder, path])));
const exists = ofTexts(([path = ""], { host }) => host.exists(joined([host.folder, path])));
const path = ofTexts((parts) => new PathValue(joined(parts) || "."));
const open = ofTexts(([file = ""]) => new PathValue(file));
const text: Known = ({ positional: [value = ""] }, { budget }) => joinTexts([value], budget);
const list: Known = ({ positional: [items = []] }, { budget }) => itemsOf(items, budget);
const dictionary: Known = ({ positional: [entries = []], named }, { budget }) =>
  new Map([...entriesOf(entries, budget), ...named]);
const version: Known = (_, { host }) => host.version();

const FUNCTIONS: ReadonlyMap<string, Known> = new Map(Object.entries<Known>({
  "str": text,
  "int": ofTexts(([digits]) => /^\d+$/.test(digits) ? Number(digits) : undefined),
  "bool": ({ positional: [value = false] }) => truthOf(value),
  "list": list,
  "tuple": list,
  "set": list,
  "frozenset": list,
  "dict": dictionary,
  "collections.OrderedDict": dictionary,
  "len": (given, evaluation) => {
    const items = list(given, evaluation);
    return Array.isArray(items) && !items.includes(UNKNOWN) ? items.length : undefined;
  },
  "sorted": (given, evaluation) => {
    const items = list(given, evaluation);
    const areTexts = Array.isArray(items) && items.every((item) => typeof item === "string");
    return areTexts && given.named.size === 0 ? items.sort() : undefined;
  },
  "open": open,
  "io.open": open,
  "codecs.open": open,
  "os.getenv": ({ positional: [, fallback], named }) => fallback ?? named.get("default") ?? null,
  "os.getcwd": (_, { host }) => host.folder,
  "os.fspath": text,
  "os.path.abspath": absolute,
  "os.path.realpath": absolute,
  "os.path.normpath": ofTexts(([given = ""]) => normalized(given)),
  "os.path.join": ofTexts(joined),
  "os.path.dirname": ofTexts(([given = ""]) => parentOf(given)),
  "os.path.basename": ofTexts(([given = ""]) => nameOf(given)),
  "os.path.exists": exists,
  "os.path.isdir": exists,
  "os.path.isfile": exists,
  "pathlib.Path": path,
  "pathlib.PurePath": path,
  "pathlib.Path.cwd": (_, { host }) => new PathValue(host.folder),
  "textwrap.dedent": ({ positional: [given] }, { budget }) => {
    const typed = given instanceof PartialText ? given.text : given;
    if (typeof typed !== "string") return undefined;
    budget.text(typed.length);
    return typed === given ? dedented(typed) : new PartialText(dedented(typed));
  },
  "time.strftime": ({ positional: [format] }) => format === "%Y" ? String(thisYear()) : undefined,
  "importlib.metadata.version": version,
  "importlib_metadata.version": version,
}));

/** The result of a call of the function with this dotted name, if it can be known. */
export function callKnown(
  name: string,
  given: Arguments,
  evaluation: Evaluation,
): Value | undefined {
  if (/^datetime\.date(?:time)?\.\w+\(\)\.strftime$/.test(name)) name = "time.strftime";
  return FUNCTIONS.get(name)?.(given, evaluation);
}

/** The value of a dotted name of the standard library, if it can be known. */
export function knownConstant(name: string, { host }: Evaluation): Value | undefined {
  if (/^datetime\.date(?:time)?\.(?:today|now|utcnow|\w*timestamp)\(\)\.year$/.test(name)) {
    return thisYear();
  }
  if (/(?:distribution|Distribution\.from_name)\(\)\.version$/.test(name)) return host.version();
  if (name === "typing.TYPE_CHECKING") return false;
  if (name === "os.pardir" || name === "os.path.pardir") return "..";
  return name === "os.sep" || name === "os.path.sep" ? "/" : undefined;
}

function thisYear(): number {
  return new Date().getFullYear();
}

function dedented(text: string): string {
  const lines = text.split("\n");
  const margin = lines.reduce((least, line) => {
    const indent = line.search(/\S/);
    return indent < 0 ? least : Math.min(least, indent);
  }, Infinity);
  return lines.map((line) => line.slice(margin)).join("\n");
}
