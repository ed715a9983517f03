import { ColumnCounter } from "../../../text/columns.ts";
import { nearest } from "../../../text/nearest.ts";
import { bySourceOrder } from "../../../text/order.ts";
import { quote } from "../../../text/wording.ts";
import type { CrossReferenceNode, Position, TreeNode } from "../../tree/nodes.ts";
import { rangeOf } from "../../tree/positions.ts";
import { childrenOf } from "../../tree/walk.ts";
import type { Config } from "./config.ts";
import { ALLOWANCE_PER_CHARACTER, BASE_ALLOWANCE } from "./limits.ts";
import { copyOf } from "./lines.ts";
import { rowOf, withShortNames } from "./names.ts";
import type { Definition, Notes, Target } from "./notes.ts";
import type { RstFault, RstProblem, RstProblemCode } from "./options.ts";

/** Where a role is used. The document knows the settings, and the current module, class and program. */
export interface RoleContext {
  /** The role's name, in lower case. */
  readonly name: string;
  readonly document: Document;
  readonly position: Position;
}

/** Makes new nodes of a role's text. `raw` is that text with its backslashes. */
export type Role = (
  text: string,
  raw: string,
  context: RoleContext,
) => TreeNode | TreeNode[] | RstFault;
export type Roles = Readonly<Record<string, Role>>;

/** A name that is not known, the names that are, and the hint to give if none of them is near. */
interface Unknown {
  name: string;
  candidates: () => Iterable<string>;
  hint?: string;
}

/** The names that positions in the prolog and the epilog have as their file. */
export const PROLOG = "<rst_prolog>";
export const EPILOG = "<rst_epilog>";
/** How many unknown names get a suggestion. Each search goes through all known names. */
const MAX_SUGGESTIONS = 20;

/** All that is known of the document being parsed. */
export class Document {
  readonly notes: Notes = {
    targets: [],
    links: [],
    noteReferences: [],
    substitutions: [],
    crossReferences: [],
    requests: [],
  };
  readonly problems: RstProblem[] = [];
  readonly definitions = new Map<string, Definition>();
  /** Nodes of the tree that a pass wants replaced, and what to replace each with. */
  readonly replacements = new Map<TreeNode, TreeNode[]>();
  /** The targets that turned out to be faulty, and are shown as typed at the document's end. */
  readonly faultyTargets = new Set<Target>();
  /** The roles that the document itself defines. */
  readonly roles = new Map<string, Role>();
  /** The files being included, outermost first. */
  readonly including: string[] = [];

  // What directives set for the text that follows them.
  title: string | undefined;
  defaultRole: string | undefined;
  language: string | undefined;
  pythonModule = "";
  pythonClass = "";
  /** The domain whose directives and roles need no prefix. */
  domain: string;
  /** The current scope in each domain but Python's, and under `program` the current program. */
  readonly scopes = new Map<string, string>();
  /** Code that has more lines than this gets line numbers. */
  numbersLinesAbove = Infinity;
  /** How many sections lie round the text being read. */
  sectionLevel = 0;
  /** What the document says about itself and does not show. */
  metadata: Map<string, string> | undefined;
  hasCharacterNames = false;

  // Which of the passes that walk the tree have work to do.
  hasTransitions = false;
  hasLooseAnchors = false;

  readonly settings: Config & { roles?: Roles };
  /** Whether Sphinx's domains apply in full, as they do in every mode but `docutils`. */
  readonly followsSphinx: boolean;
  /** Whether the mode is `sphinx`. */
  readonly isProject: boolean;
  readonly #standardRoles: Roles;
  #allowance = BASE_ALLOWANCE;
  /** The suggestion for each code and name so far. */
  readonly #suggestions = new Map<string, string | undefined>();
  /** The text of each included file, in which the columns of its problems are counted. */
  readonly #texts = new Map<string, string>();

  constructor(settings: Config & { roles?: Roles }, standardRoles: Roles) {
    this.settings = settings;
    this.isProject = settings.mode === "sphinx";
    this.followsSphinx = this.isProject || settings.mode === "mixed";
    this.domain = settings.primaryDomain ?? "py";
    this.language = settings.highlightLanguage;
    this.#standardRoles = standardRoles;
  }

  report(code: RstProblemCode, position: Position, message: string, hint?: string): void {
    const problem: RstProblem = { code, message, ...rangeOf(position) };
    if (hint !== undefined) problem.hint = hint;
    this.problems.push(problem);
  }

  /** Reports a name that is not known, with the one for which it is probably a slip. */
  reportUnknown(code: RstProblemCode, position: Position, message: string, unknown: Unknown): void {
    if (!this.settings.onProblem) return;
    const { name, candidates, hint } = unknown;
    const meant = this.suggest(code, name, candidates);
    this.report(code, position, message, meant ? `did you mean ${quote(meant)}?` : hint);
    Object.assign(this.problems.at(-1)!, { name }, meant ? { suggestion: meant } : {});
  }

  /** Passes the problems to `onProblem` in source order, with their columns in code points. */
  deliverProblems(text: string): void {
    const counters = new Map<string | undefined, ColumnCounter>();
    for (const problem of this.problems.sort(bySourceOrder)) {
      const { source } = problem;
      if (!counters.has(source)) {
        counters.set(
          source,
          new ColumnCounter(source === undefined ? text : this.#texts.get(source) ?? ""),
        );
      }
      this.settings.onProblem?.(counters.get(source)!.inCodePoints(problem));
    }
  }

  /** Takes note of another file that lines come from. Returns whether it is new to the document. */
  addFile(source: string, text: string): boolean {
    if (this.#texts.has(source)) return false;
    this.#texts.set(source, text);
    this.allowFor(text.length);
    return true;
  }

  /** Gives a position to a new node and to those below it that have none, and takes note of them. */
  place<Node extends TreeNode>(node: Node, position: Position): Node {
    node.position = position;
    this.noteMadeNode(node);
    for (const child of childrenOf(node)) if (!child.position) this.place(child, copyOf(position));
    return node;
  }

  /** Takes note of a node that a role or directive made, if the passes need to know of it. */
  noteMadeNode(node: TreeNode): void {
    if (node.type === "crossReference") {
      this.#addScope(node);
      this.notes.crossReferences.push(node);
    } else if (node.type === "raw" && !this.settings.rawHtml) {
      const message = `raw ${quote(node.format)} is shown as text`;
      const hint = "if you trust the document, turn raw HTML on";
      this.report("raw-as-text", node.position!, message, hint);
    }
  }

  #addScope(node: CrossReferenceNode): void {
    const { role } = node, { pythonModule, pythonClass } = this;
    const isPython = role.startsWith("py:") || (role === "any" && this.followsSphinx);
    const scope = isPython
      ? pythonModule + (pythonModule && pythonClass && ".") + pythonClass
      : this.scopes.get(role === "std:option" ? "program" : role.split(":", 1)[0]);
    if (scope) node.scope = scope;
    if (isPython && pythonModule && this.followsSphinx) node.module = pythonModule;
  }

  /** The candidate for which an unknown name is probably a slip. `code` is that of its problem. */
  suggest(
    code: RstProblemCode,
    name: string,
    candidates: () => Iterable<string>,
  ): string | undefined {
    const key = `${code} ${name}`, known = this.#suggestions;
    if (this.settings.onProblem && known.size < MAX_SUGGESTIONS && !known.has(key)) {
      known.set(key, nearest(name, candidates()));
    }
    return known.get(key);
  }

  role(name: string): Role | undefined {
    return this.roles.get(name) ?? rowOf(this.settings.roles, name) ??
      this.findInDomains(this.#standardRoles, name);
  }

  rolesLike(name: string): string[] {
    const own = [...this.roles.keys(), ...Object.keys(this.settings.roles ?? {})];
    return this.namesLike(name, this.#standardRoles, own);
  }

  /** The row for a name, which may lack the prefix of the default domain or of Python's. */
  findInDomains<Row>(table: Readonly<Record<string, Row>>, name: string): Row | undefined {
    const rows = withShortNames(table);
    return this.domain === "py"
      ? rows.get(name)
      : rows.get(`${this.domain}:${name}`) ?? rowOf(table, name) ?? rows.get(name);
  }

  /** The names for which `name` could be a slip. One with no prefix is compared only with such names. */
  namesLike(
    name: string,
    table: Readonly<Record<string, unknown>>,
    others: Iterable<string>,
  ): string[] {
    const names = [...others, ...withShortNames(table).keys()];
    return name.includes(":") ? names : names.filter((one) => !one.includes(":"));
  }

  /** Takes note of an anchor that stands among blocks, and returns it. */
  looseAnchor(anchor: TreeNode): TreeNode {
    this.hasLooseAnchors = true;
    return anchor;
  }

  /** Raises the limit on repeated text, in step with the length of a text that was read. */
  allowFor(length: number): void {
    this.#allowance += length * ALLOWANCE_PER_CHARACTER;
  }

  /** Whether so many more characters may be repeated. The first refusal is reported. */
  mayRepeat(length: number, position: Position): boolean {
    if (this.#allowance < 0) return false;
    this.#allowance -= length;
    if (this.#allowance >= 0) return true;
    const message = "the document repeats more than the limit of 2,000,000 characters " +
      "plus ten times its length";
    this.report("limit", position, message, "from here on, nothing more is repeated");
    return false;
  }

  /** Returns a function that forgets all that is noted from now on, for nodes that go unused. */
  checkpoint(): () => void {
    const { targets, links, noteReferences, substitutions, crossReferences, requests } = this.notes;
    const lists = [targets, links, noteReferences, substitutions, crossReferences, requests];
    const lengths = lists.map((list) => list.length);
    return () => lists.forEach((list, index) => list.length = lengths[index]);
  }
}
