import type { Problem } from "../../../text/problem.ts";
import type { TreeNode } from "../../tree/nodes.ts";

/** Options for {@linkcode parseRst}. */
export interface RstOptions {
  /** Hears, in source order, what the author probably didn't mean. */
  onProblem?: (problem: RstProblem) => void;
  /** The name of the file that the text came from, which `include` is given. */
  source?: string;
  /**
   * Supplies the file that `path` names in the file `from`, for `include`, `literalinclude` and
   * the `:file:` option. To refuse, throw an error that says why. By default, all are refused.
   */
  include?: (path: string, from: string | undefined) => RstFile;
  /** The role of text in single backquotes. By default, `title-reference`. */
  defaultRole?: string;
  /** Whether the tree will be written with `rawHtml`. If not, raw markup is reported. */
  rawHtml?: boolean;
  /** The moment that the `date` directive shows. By default, now. */
  date?: Date;
  /** More roles, by name in lower case. They take the place of standard ones. */
  roles?: Readonly<Record<string, RstRole>>;
  /** More directives, by name in lower case. They take the place of standard ones. */
  directives?: Readonly<Record<string, RstDirective>>;
}

/** A file that a document includes. */
export interface RstFile {
  /** Its name, for problems and positions. One file must always get the same name. */
  source: string;
  /** Its text. */
  text: string;
}

/** The kinds of problem. */
export type RstProblemCode =
  | "missing-blank-line"
  | "unexpected-indent"
  | "bad-title"
  | "misplaced-transition"
  | "missing-content"
  | "bad-table"
  | "bad-front-matter"
  | "unclosed-markup"
  | "unknown-role"
  | "bad-role"
  | "unknown-directive"
  | "bad-directive"
  | "bad-target"
  | "missing-target"
  | "missing-object"
  | "repeated-target"
  | "bad-substitution"
  | "refused-address"
  | "refused-include"
  | "raw-as-text"
  | "limit";

/** Something that the author probably didn't mean. Its text is in the tree all the same. */
export type RstProblem = Problem<RstProblemCode>;

/** Why a role or directive can't do its work. Its markup then stays as text. */
export interface RstFault {
  /** What is wrong, on one line. */
  fault: string;
  /** The likely slip and how to mend it. */
  hint?: string;
  /** The kind of problem. By default, `bad-role` or `bad-directive`. */
  code?: RstProblemCode;
}

/** Makes a new node of the text in backquotes. `raw` is that text with its backslashes. */
export type RstRole = (text: string, raw: string) => TreeNode | RstFault;

/** What a directive's option may be set to. */
export interface RstOptionKind {
  /** What is wanted, to follow "must be", such as `a whole number`. */
  readonly expects: string;
  /** Whether a value will do. An option that has none has the empty string. */
  test(value: string): boolean;
}

/** The parts that a directive takes, and what it makes of them. */
export interface RstDirective<Use = RstDirectiveUse> {
  /** Whether text follows the `::`. If this is left out, such text is the start of the content. */
  readonly argument?: "required" | "optional";
  /** Its options. `class` and `name`, if listed, are applied to the first node that it makes. */
  readonly options?: Readonly<Record<string, RstOptionKind>>;
  /** Whether it takes an indented block. If this is left out, it takes none. */
  readonly content?: "required" | "optional";
  /** Makes new nodes for one use, whose parts have been checked. The parser adds positions. */
  run(use: Use): TreeNode | TreeNode[] | RstFault;
}

/** One use of a directive. */
export interface RstDirectiveUse {
  /** The directive's name, in lower case. */
  readonly name: string;
  /** The text after the `::`, or the empty string. */
  readonly argument: string;
  /** The options that were given. */
  readonly options: ReadonlyMap<string, string>;
  /** The content as typed, less its indentation. */
  text(): string;
  /** Parses the content as blocks. */
  blocks(): TreeNode[];
  /** Parses the argument, or the value of the named option, as running text. */
  inline(option?: string): TreeNode[];
}
