import { checkOptions, invalidInput } from "../../../text/arguments.ts";
import { compareText } from "../../../text/order.ts";
import type { Problem } from "../../../text/problem.ts";
import type { MarkdownParser } from "../docstrings/docstring.ts";
import type { PythonModule } from "../read/model.ts";
import type { Api, ApiClass } from "./api.ts";
import { Catalog } from "./catalog.ts";
import { Classes } from "./classes.ts";
import { Homes } from "./homes.ts";
import { describeInstance } from "./instances.ts";
import { NameFinder } from "./lookup.ts";
import { bindModules } from "./namespaces.ts";
import { limitRepeatedDocstrings, RepeatAllowance } from "./repeats.ts";
import { addTexts, documentByAssignment, textsOf } from "./texts.ts";
import { Tracer } from "./tracer.ts";
import { gatherUnits, NameCounter, type Unit } from "./units.ts";
import { statedText } from "./values.ts";
import { chooseModules } from "./visibility.ts";

/** Options for {@linkcode resolveApi}. */
export interface ResolveOptions {
  /** Also documents private modules and names, and those that `__all__` leaves out. */
  private?: boolean;
  /** The `parseMarkdown` of `./markdown`, for the docstrings that are in Markdown. */
  parseMarkdown?: MarkdownParser;
  /** Hears of each file that is left out because another is the same module. */
  onProblem?: (problem: Problem<"duplicate-module">) => void;
}

/**
 * Works out what some modules offer to those who import them, and where to document each thing.
 * Each module needs its `name`; a `file` tells packages and stubs. The modules are not changed.
 *
 * @throws {StructuredTextError} If star imports or inheritance make more names than the limit.
 */
export function resolveApi(modules: readonly PythonModule[], options: ResolveOptions = {}): Api {
  if (!Array.isArray(modules) || modules.some((module) => module?.kind !== "module")) {
    throw invalidInput("an array of modules from parsePython", modules);
  }
  const settings = checkOptions(options, {
    private: "boolean",
    parseMarkdown: "function",
    onProblem: "function",
  }, {
    name: "resolveApi",
  });
  const withPrivate = settings.private ?? false;
  const counter = new NameCounter();
  const units = gatherUnits(modules, settings.onProblem);
  bindModules(units, counter);
  const tracer = new Tracer(units, counter);
  for (const unit of units.values()) describeModule(unit, tracer);

  const catalog = new Catalog(counter, withPrivate);
  const shown = new Homes(tracer, catalog, withPrivate).publish(chooseModules(units, withPrivate));
  const classes = shown.flatMap(({ members }) => members)
    .filter((member): member is ApiClass => member.kind === "class");
  const allowance = new RepeatAllowance(modules);
  new Classes(tracer, catalog, counter, allowance, withPrivate).publish(classes);
  catalog.settleAliases();
  const objects = new Set(catalog.objects.values());
  for (const object of objects) if (object.kind === "attribute") describeInstance(object, tracer);
  limitRepeatedDocstrings(objects, allowance);
  for (const { docstrings } of settings.parseMarkdown ? objects : []) {
    for (const docstring of docstrings) docstring.parseMarkdown = settings.parseMarkdown;
  }

  const sortKey = (name: string): string => name.replaceAll(".", "\0");
  shown.sort((one, other) => compareText(sortKey(one.qualifiedName), sortKey(other.qualifiedName)));
  for (const module of shown) {
    if (module.parent?.kind === "module" && module.parent.documented) {
      module.parent.submodules.push(module);
    } else module.parent = undefined;
  }
  const finder = new NameFinder(tracer, catalog);
  return { modules: shown, objects: catalog.objects, lookup: finder.lookup.bind(finder) };
}

function describeModule(unit: Unit, tracer: Tracer): void {
  const { object } = unit;
  for (const file of unit.files) {
    if (object.docstrings.length === 0) addTexts(object, unit, file.file ?? "", textsOf(file));
  }
  if (object.docstrings.length === 0) documentByAssignment(tracer.scopeOf(object));
  const [version, author] = ["__version__", "__author__"].map((name) => {
    const found = tracer.member(object, name);
    return found.kind === "attribute" ? statedText(found.value) : undefined;
  });
  Object.assign(object, { version, author });
}
