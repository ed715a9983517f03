import { hasMeta } from "../docstrings/meta.ts";
import type { Member } from "../read/model.ts";
import type { Unit } from "./units.ts";

const TEST_MODULE = /^test$|^test_|_tests?$/;

/** Folders of scripts that lie beside a project's package. */
const PROJECT_FOLDER = /^(?:docs?|examples?|scripts|tools|bench(?:marks?)?|build|v?env)$/;

/** Whether a name is one of Python's own, such as `__len__`. */
export function isSpecial(name: string): boolean {
  return name.length > 4 && name.startsWith("__") && name.endsWith("__");
}

/**
 * The modules to document. Tests and a project's own scripts are left out, and so are private
 * modules unless `withPrivate`. None of that holds for the package or module that was asked for.
 */
export function chooseModules(units: Map<string, Unit>, withPrivate: boolean): Set<Unit> {
  const all = [...units.values()];
  const asked = askedFor(all);
  const reachable = new Set<Unit>();
  for (const unit of all) {
    if (unit.parent !== undefined && !reachable.has(unit.parent)) continue;
    if (asked.has(unit) || isPublic(unit, withPrivate)) reachable.add(unit);
  }
  const chosen = [...reachable].filter((unit) => unit.files.length > 0);
  const withFiles = chosen.length > 0 ? chosen : all.filter((unit) => unit.files.length > 0);
  return new Set([...withFiles, ...namespacesAbove(withFiles, asked)]);
}

/** The innermost module or package that holds all the files, and the packages above it. */
function askedFor(units: Unit[]): Set<Unit> {
  const chain = new Set<Unit>();
  let level = units.filter((unit) => unit.parent === undefined);
  while (level.length === 1) {
    chain.add(level[0]);
    level = level[0].files.length > 0 ? [] : [...level[0].children.values()];
  }
  return chain;
}

/** The namespace packages above some modules, which need pages to connect them. */
function namespacesAbove(modules: Unit[], asked: Set<Unit>): Set<Unit> {
  const found = new Set<Unit>();
  for (const module of modules) {
    for (let unit = module.parent; unit?.files.length === 0; unit = unit.parent) {
      if (!asked.has(unit) || unit.children.size > 1) found.add(unit);
    }
  }
  return found;
}

function isPublic(unit: Unit, withPrivate: boolean): boolean {
  const { name, docstrings } = unit.object;
  if (isShadowed(unit)) return false;
  if (hasMeta(docstrings, "private")) return withPrivate;
  if (unit.parent?.all?.has(name) || hasMeta(docstrings, "public")) return true;
  if (name === "conftest" || isProjectTool(unit) || isTest(unit)) return false;
  return withPrivate || !name.startsWith("_");
}

function isProjectTool({ name, files }: Unit): boolean {
  return files.length === 0 ? PROJECT_FOLDER.test(name) : name === "setup" || name === "noxfile";
}

/** A module with a name like `test_x` is a test only if it defines tests: `django.test` is none. */
function isTest(unit: Unit): boolean {
  const { name } = unit.object;
  if (name === "tests") return true;
  if (!TEST_MODULE.test(name)) return false;
  const modules = [unit, ...unit.children.values()];
  return modules.some(({ object, files }) => {
    return TEST_MODULE.test(object.name) && files.some(({ members }) => members?.some(isTestCase));
  });
}

function isTestCase(member: Member): boolean {
  if (member.kind !== "class") return member.kind === "function" && /^test/.test(member.name);
  return /Test/.test(member.name) && (member.members?.some(isTestCase) ?? false);
}

/** Whether `from .sort import sort` hides a module whose names its package all offers anyway. */
function isShadowed(unit: Unit): boolean {
  const { parent, object, files } = unit;
  const binding = parent?.bindings.get(object.name);
  if (parent === undefined || object.isPackage || files[0]?.docstring !== undefined) return false;
  return binding?.kind === "import" && binding.module === unit.name && binding.name !== undefined &&
    [...unit.offered].every((name) => parent.offered.has(name));
}
