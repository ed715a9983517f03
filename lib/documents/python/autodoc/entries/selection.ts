// Chooses and orders the members that the options of `automodule` or `autoclass` ask for.

import { compareText } from "../../../../text/order.ts";
import { hasMeta, withoutMeta } from "../../docstrings/meta.ts";
import type { ApiClass, ApiModule } from "../../resolve/api.ts";
import { isSpecial } from "../../resolve/visibility.ts";
import type { Member } from "../objects/inspector.ts";
import {
  adoptedNames,
  type EntryKind,
  inheritedNames,
  isDefinedIn,
  isMadeType,
  isOnlyAnnotated,
  kindOf,
  listedNames,
  namesInClass,
  namesInModule,
} from "../objects/members.ts";
import { sectionSettings } from "../settings.ts";
import type { Options } from "./options.ts";
import type { Tools } from "./tools.ts";

/** A member to describe. */
export interface Chosen {
  member: Member;
  kind: EntryKind;
}

/** The module or class whose members are chosen. */
export interface Choice {
  owner: ApiModule | ApiClass;
  options: Options;
  /** Whether it is itself shown as a member, in which case a list in `:members:` is not for it. */
  isNested: boolean;
  /** Hears of each name in an option's list that can't be described. */
  onUnfound(member: Member): void;
}

const GROUPS: readonly string[] =
  "exception class function data classmethod staticmethod method attribute".split(" ");

export function chooseMembers(tools: Tools, choice: Choice): Chosen[] {
  const { inspector, settings } = tools, { owner, options } = choice;
  const wantsAll = choice.isNested || options.isForAll("members") ||
    options.has("inherited-members");
  const named = ["members", "private-members", "special-members"].flatMap((
    one,
  ) => [...options.names(one)]);
  const isSeparated = owner.kind === "class" && settings.autodoc_class_signature === "separated";
  const separated = isSeparated ? ["__new__", "__init__"] : [];
  const names = new Set(wantsAll ? allNames(tools, choice) : [...named, ...separated]);
  for (const name of options.names("exclude-members")) names.delete(name);

  const chosen = [...names].flatMap((name): Chosen[] => {
    const member = inspector.member(inspector.valueOf(owner), name);
    const kind = kindOf(inspector, member);
    if (kind === undefined && !wantsAll) choice.onUnfound(member);
    if (kind === undefined || kind === "module") return [];
    return separated.includes(name) || isWanted(tools, member, options, wantsAll)
      ? [{ member, kind }]
      : [];
  });
  return sorted(tools, chosen, choice);
}

/** The names in `__all__`, unless the options say to ignore it. */
function listedIn({ inspector }: Tools, { owner, options }: Choice): string[] | undefined {
  const isHeeded = owner.kind === "module" && !options.has("ignore-module-all");
  return isHeeded ? listedNames(inspector, owner) : undefined;
}

function allNames(tools: Tools, choice: Choice): string[] {
  const { inspector } = tools, { owner, options } = choice;
  if (owner.kind === "class") {
    // Sphinx heeds the list of bases only together with a bare `:members:`.
    const excluded = options.isForAll("members") ? options.names("inherited-members") : undefined;
    const inherited = options.has("inherited-members")
      ? inheritedNames(inspector, owner, excluded)
      : [];
    return [...namesInClass(inspector, owner), ...adoptedNames(inspector, owner), ...inherited];
  }
  const { bindings, files } = inspector.tracer.scopeOf(owner).unit;
  // An import can only count as defined here if `__module__` is set, so most need not be followed.
  const mayBeMoved = files[0]?.file?.includes("__init__") ?? false;
  return listedIn(tools, choice) ?? namesInModule(inspector, owner).filter((name) => {
    if (options.has("imported-members")) return true;
    if (bindings.get(name)?.kind === "import" && !mayBeMoved) return false;
    const member = inspector.member(inspector.valueOf(owner), name);
    return isDefinedIn(inspector, owner, member) || tools.docs.commentOf(member) !== undefined;
  });
}

function isWanted(tools: Tools, member: Member, options: Options, wantsAll: boolean): boolean {
  const { docs } = tools, { name, owner, value } = member;
  const comment = docs.commentOf(member);
  // A module's variable is described only if its source says something of it.
  const isData = owner?.kind === "module" && !(value.kind === "class" || value.kind === "function");
  if (isData && !comment && (isMadeType(value) || !isOnlyAnnotated(member))) return false;

  const doc = comment ?? docs.docstringOf(member);
  const hasText = doc !== undefined && withoutMeta(doc.text).trim() !== "";
  const isShown = hasText || comment !== undefined || options.has("undoc-members") ||
    docs.hasUnshownDocstring(member);
  if (!wantsAll) return isShown;
  if (hasText && isIncludedWithDoc(tools, member)) return true;
  if (isSpecial(name)) {
    return isShown && name !== "__doc__" && options.includes("special-members", name);
  }
  const isPrivate = doc && hasMeta([doc], "private") ||
    name.startsWith("_") && !(doc && hasMeta([doc], "public"));
  return isShown && (!isPrivate || options.includes("private-members", name));
}

/** Whether a `napoleon_include_` setting asks for a function that its owner itself defines. */
function isIncludedWithDoc({ settings }: Tools, { name, owner, value }: Member): boolean {
  const napoleon = sectionSettings(settings);
  if (!napoleon || !name.startsWith("_") || value.kind !== "function") return false;
  if (value.object.parent !== owner || value.object.docstrings.length === 0) return false;
  if (name === "__init__") return napoleon.napoleon_include_init_with_doc;
  return isSpecial(name)
    ? napoleon.napoleon_include_special_with_doc
    : napoleon.napoleon_include_private_with_doc;
}

function sorted(tools: Tools, chosen: Chosen[], choice: Choice): Chosen[] {
  const order = choice.options.get("member-order") || tools.settings.autodoc_member_order;
  const listed = new Map(listedIn(tools, choice)?.map((name, at) => [name, at]));
  function rank({ member: { name, binding, value }, kind }: Chosen): number {
    if (order === "groupwise") {
      const group = kind === "method" && value.kind === "function" ? value.role : kind;
      return GROUPS.indexOf(group === "property" ? "attribute" : group === "bound" ? kind : group);
    }
    if (order !== "bysource") return 0;
    if (listed.size > 0) return listed.get(name) ?? Number.MAX_SAFE_INTEGER;
    // What is imported or inherited comes last.
    const isOwn = binding?.kind === "definition" && binding.scope.object === choice.owner;
    if (!isOwn) return Number.MAX_SAFE_INTEGER;
    const written = binding.written.findLast(({ member }) => member.kind !== "attribute") ??
      binding.written.findLast(({ member }) => member.kind === "attribute" && member.comment);
    return (written ?? binding.written[0]).member.line;
  }
  return chosen.map((one) => ({ one, rank: rank(one) }))
    .sort((a, b) => a.rank - b.rank || compareText(a.one.member.name, b.one.member.name))
    .map(({ one }) => one);
}
