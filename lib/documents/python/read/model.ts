/** The source model: what one Python file defines, as written. Fields with no value are left out. */
import type { Problem } from "../../../text/problem.ts";

/** Where the lines of a cleaned text stand in its file. `placeInFile` does the arithmetic. */
export interface TextPlace {
  /** The line of the text's first line, from 1. */
  line: number;
  /** The column of the text's first character, from 1. */
  column: number;
  /** How many columns were taken from the start of each later line. */
  indent: number;
  /** The line of each of the text's lines, only where escapes or joined strings shift them. */
  lines?: number[];
}

/** How a docstring is spelled. */
export interface Quoting {
  /** The prefix and quotes that open it, such as `r"""`. */
  opening: string;
  /** The line of the opening, from 1. */
  line: number;
  /** The column of the opening, from 1. */
  column: number;
  /** The line of the closing quotes. */
  endLine: number;
  /** Whether it has a backslash that `r` would keep, and that is no `\u`, `\N` or line joiner. */
  backslash?: true;
  /** Whether it is several strings side by side. */
  joined?: true;
}

/** A cleaned text and its place. */
export interface PlacedText {
  /** The text, without its quotes or comment signs, and without its margin. */
  text: string;
  /** Where it stands. */
  place: TextPlace;
}

/** What can document a module or a definition. */
export interface Documented {
  /** The string's value, cleaned as `inspect.cleandoc` does. */
  docstring?: string;
  /** Where the docstring's text stands. */
  docstringPlace?: TextPlace;
  /** How the docstring is spelled. */
  docstringQuoting?: Quoting;
  /** The string statements straight after the docstring. */
  additionalDocstrings?: PlacedText[];
}

/**
 * Why a statement may not run on import: it is under `if __name__ == "__main__":` (`main`),
 * `if TYPE_CHECKING:` (`typing`), a test for Windows or an older Python (`niche`), an `except`,
 * `elif` or `else` (`fallback`), or another test.
 */
export type Guard = "main" | "typing" | "niche" | "fallback" | "conditional";

/** What every recorded statement has. */
export interface Statement {
  /** The line of `def`, `class` or the statement's start, from 1. */
  line: number;
  /** Set if the statement may not run when its module is imported. */
  guard?: Guard;
}

/** One file. */
export interface PythonModule extends Documented {
  /** Always `"module"`. */
  kind: "module";
  /** The dotted name. That of `a/b/__init__.py` is `a.b`. */
  name?: string;
  /** The path as given. */
  file?: string;
  /** Every definition in source order, repeats too. */
  members?: Member[];
  /** Each imported name, in source order. */
  imports?: Import[];
  /** Each statement that sets or changes `__all__`. */
  exports?: ExportChange[];
  /** Each name that `del` unbinds. */
  deletions?: Deletion[];
  /** Each `# noqa` comment. */
  suppressions?: Suppression[];
  /** Syntax errors and doubts about the encoding. The rest of the file is still read. */
  problems?: Problem<ReadingCode>[];
}

/** What can go wrong in reading a file. */
export type ReadingCode = "syntax" | "limit" | "bad-encoding" | "guessed-encoding" | "binary-input";

/** A `# noqa` comment, which silences checks on its line. */
export interface Suppression {
  /** The line, from 1. */
  line: number;
  /** The codes after `noqa:`. With none, it silences every check. */
  codes: string[];
  /** Whether it is `# ruff: noqa` or `# flake8: noqa`, and so for the whole file. */
  wholeFile?: true;
}

/** A definition in a module or a class. */
export type Member = PythonClass | PythonFunction | PythonAttribute;

/** What classes and functions share. */
export interface Definition extends Statement, Documented {
  /** The name after `def` or `class`. */
  name: string;
  /** The column of the name, from 1. */
  column: number;
  /** Each decorator's source text, without its `@`. */
  decorators?: string[];
  /** The source text of each type parameter: `T: int` in `def f[T: int]()`. */
  typeParameters?: string[];
}

/** A `class` statement. */
export interface PythonClass extends Definition {
  /** Always `"class"`. */
  kind: "class";
  /** The source text of each base. */
  bases?: string[];
  /** The source text of each keyword, such as `metaclass=ABCMeta`. */
  keywords?: string[];
  /** Every definition in source order, repeats too. */
  members?: Member[];
  /** Each name that its body imports, in source order. */
  imports?: Import[];
}

/** A `def` statement. */
export interface PythonFunction extends Definition {
  /** Always `"function"`. */
  kind: "function";
  /** Set for `async def`. */
  async?: true;
  /** The parameters, without the `/` and `*` that divide them. */
  parameters?: Parameter[];
  /** The source text of the annotation after `->`. */
  returns?: string;
  /** For a class's `__init__`, its attributes, named `self.x`. */
  members?: PythonAttribute[];
}

/** A name or dotted name that `=`, an annotation or `type` binds. */
export interface PythonAttribute extends Statement, Documented {
  /** Always `"attribute"`. */
  kind: "attribute";
  /** The name, which may be dotted: `f.x`, `self.x`. */
  name: string;
  /** The annotation's source text. */
  annotation?: string;
  /** The value's source text. Unpacking gives none. */
  value?: string;
  /** Set for a `type` statement. */
  typeAlias?: true;
  /** The source text of each type parameter of a `type` statement. */
  typeParameters?: string[];
  /** The `#:` comment lines above the statement, or the one after it. */
  comment?: PlacedText;
}

/** How an argument reaches a parameter. */
export type ParameterKind =
  | "positional-only"
  | "ordinary"
  | "var-positional"
  | "keyword-only"
  | "var-keyword";

/** One parameter of a function. */
export interface Parameter {
  /** The name without stars. Python 2's tuple parameters keep their brackets: `(x, y)`. */
  name: string;
  /** How an argument reaches it. */
  kind: ParameterKind;
  /** The annotation's source text. */
  annotation?: string;
  /** The default's source text. */
  default?: string;
}

/** One name of an `import` statement. */
export interface Import extends Statement {
  /** The module as written, with any leading dots. */
  module: string;
  /** The name after `from ... import`, or `*`. */
  name?: string;
  /** The name after `as`. */
  as?: string;
}

/** `__all__ = ...` sets; `+=`, `.append`, `.insert` and their kin add; `.remove` removes. */
export interface ExportChange extends Statement {
  /** What the statement does. */
  change: "set" | "add" | "remove";
  /** The source text of the names. */
  value: string;
}

/** One name of a `del` statement. */
export interface Deletion extends Statement {
  /** The name that is unbound. */
  name: string;
}
