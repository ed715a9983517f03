/** The resolved API: what a package offers to those who import it. */
import type { MarkdownParser } from "../docstrings/docstring.ts";
import type { Parameter, TextPlace } from "../read/model.ts";

/** The API of some modules. Its objects refer to each other, so it is not JSON. */
export interface Api {
  /** The modules to document, sorted by name, each package before its contents. */
  modules: ApiModule[];
  /**
   * Every documented object under its qualified name and under each of its aliases. An alias
   * leads straight to its target; only one that has no target is here as an `ApiAlias`.
   */
  objects: ReadonlyMap<string, ApiObject>;
  /**
   * Finds a name or dotted name as seen from an object, from the inside out: its own members, its
   * class with the bases, the module where it was written, builtins, full names, the packages
   * above. Last, as Sphinx allows, comes the one documented object whose name ends so.
   */
  lookup(name: string, from: ApiObject, options?: LookupOptions): Lookup;
}

/** Options for {@linkcode Api.lookup}. */
export interface LookupOptions {
  /** For a name in an annotation, which parameters and methods of that name must not hide. */
  asType?: boolean;
  /**
   * The object on which the name is shown, if that is not where it was written. Where several
   * classes show a member of a private base, the one in this object's class is preferred.
   */
  shownOn?: ApiObject;
}

/** What a name stands for. */
export type Lookup =
  /** An object that has an anchor: link to `object.qualifiedName` in `object.module`. */
  | { status: "documented"; object: ApiObject }
  /** It exists, or may, but has no anchor: something private, or a parameter. */
  | { status: "hidden" }
  /** Imported from outside, or a builtin: `collections.abc.Mapping`, `int`. Try an inventory. */
  | { status: "external"; name: string }
  /** A dead reference: our module or class lacks it, or it is a plain name found nowhere. */
  | { status: "missing" }
  /** Nothing is known of it. It may be a full name from outside, so try an inventory. */
  | { status: "unknown" };

/** Anything that can have an anchor. */
export type ApiObject = ApiModule | ApiMember;

/** Anything in a module or a class. */
export type ApiMember = ApiClass | ApiFunction | ApiAttribute | ApiAlias;

/** One docstring, additional docstring or `#:` comment. */
export interface ApiDocstring {
  /** The cleaned text. */
  text: string;
  /** The file that holds it. */
  file: string;
  /** Where it stands in that file; see `placeInFile`. */
  place: TextPlace;
  /** The first word of the `__docformat__` of its module or a package above, in lower case. */
  format: string | undefined;
  /** What reads it, if it is in Markdown and `resolveApi` was given that. */
  parseMarkdown?: MarkdownParser;
  /** The object that it was written for. Look its names up from there. */
  owner: ApiObject;
}

/** What every object has. */
export interface ApiBase {
  /** The last part of `qualifiedName`. */
  name: string;
  /** The dotted name under which it is documented, such as `flask.Flask.run`. It is unique. */
  qualifiedName: string;
  /** Its other dotted names, such as `flask.app.Flask.run`. */
  aliases: string[];
  /** The module that documents it. A module's is itself. */
  module: ApiModule;
  /** The module or class that documents it; for a module, its package. */
  parent: ApiModule | ApiClass | undefined;
  /** The file that defines it; empty for a namespace package. */
  file: string;
  /** The line of its definition, from 1. */
  line: number;
  /**
   * Its docstring, then any additional ones. A member that has none takes those of the member that
   * it overrides: they are then the same objects, and their `owner` is that member.
   */
  docstrings: ApiDocstring[];
  /** Whether it has an anchor. Only a base class or a docstring's owner can lack one. */
  documented: boolean;
  /** Set if some of what it inherits or copies is left out, at the limit on repeated text. */
  abridged?: true;
}

/** A module or package. */
export interface ApiModule extends ApiBase {
  /** Always `"module"`. */
  kind: "module";
  /** Whether it is a package. */
  isPackage: boolean;
  /** What to show, in the order of `__all__`, or else of the source. */
  members: ApiMember[];
  /** The documented modules directly in it, sorted by name. */
  submodules: ApiModule[];
  /** `__version__`, if it is spelled out in strings or numbers. */
  version: string | undefined;
  /** `__author__`, if it is spelled out in strings. */
  author: string | undefined;
}

/** A class. */
export interface ApiClass extends ApiBase {
  /** Always `"class"`. */
  kind: "class";
  /** The kind of class. */
  role: "class" | "exception" | "enum" | "dataclass";
  /** Each decorator's source text, without its `@`. */
  decorators: string[];
  /** The source text of each type parameter. */
  typeParameters: string[];
  /** The bases as written. */
  bases: ApiBaseClass[];
  /** The source text of each keyword, such as `metaclass=ABCMeta`. */
  keywords: string[];
  /** The classes after it in Python's method resolution order. One from outside is its name. */
  ancestors: (ApiClass | string)[];
  /** The documented classes that derive from it with no documented class between, by name. */
  subclasses: ApiClass[];
  /** How to call it: its `__init__` or `__new__`, perhaps inherited, or a dataclass's fields. */
  signature: Signature | undefined;
  /**
   * What to show, in source order, with the attributes that `__init__` sets. Members of bases that
   * are not documented follow, as if they were its own.
   */
  members: ApiMember[];
  /** What it gets from each documented ancestor and does not override, in Python's order. */
  inherited: { from: ApiClass; members: ApiMember[] }[];
}

/** One base of a class. */
export interface ApiBaseClass {
  /** The source text, such as `t.Generic[T]`. */
  text: string;
  /** The class if it is one of ours, or else its full dotted name, such as `typing.Generic`. */
  target: ApiClass | string;
}

/** One way to call a function. */
export interface Signature {
  /** The parameters as written, `self` too; but a class's signature has no `self`. */
  parameters: Parameter[];
  /** The source text of the annotation after `->`. */
  returns: string | undefined;
  /** The source text of each type parameter. */
  typeParameters: string[];
  /** For one variant of a function that dispatches on types, the decorators that declare it. */
  decorators?: string[];
}

/** A function or method. */
export interface ApiFunction extends ApiBase {
  /** Always `"function"`. */
  kind: "function";
  /** The kind of function. */
  role: "function" | "method" | "classmethod" | "staticmethod";
  /** Whether it is `async`. */
  async: boolean;
  /** Whether it is an `abstractmethod`. */
  abstract: boolean;
  /** Each decorator's source text, without its `@`. */
  decorators: string[];
  /** The signature of the implementation, or else of the first overload. */
  signature: Signature;
  /** The signature of each `@overload`, or of each variant of a function that dispatches. */
  overloads: Signature[];
  /** Its documented `f.x` attributes. Their `parent` is the function's, and their name is `x`. */
  attributes: ApiAttribute[];
}

/** A variable, a property or a type alias. */
export interface ApiAttribute extends ApiBase {
  /** Always `"attribute"`. */
  kind: "attribute";
  /** `variable` is in a module, `instance` is set by `__init__`, and `field` is a dataclass's. */
  role: "variable" | "class" | "instance" | "property" | "field" | "enum-member" | "type-alias";
  /** The annotation's source text; for a property, that of its result. */
  annotation: string | undefined;
  /** The value's source text. An instance attribute has none. */
  value: string | undefined;
  /** The source text of each type parameter of a type alias. */
  typeParameters: string[];
  /** Whether a property has a setter. */
  writable: boolean;
  /** How to call it, without `self`, if its value is an instance of a class with `__call__`. */
  signature?: Signature;
}

/** A public name for something that is documented elsewhere, or nowhere. It needs an anchor. */
export interface ApiAlias extends ApiBase {
  /** Always `"alias"`. */
  kind: "alias";
  /** The documented object that it stands for, if there is one. */
  target: Exclude<ApiObject, ApiAlias> | undefined;
  /** The full dotted name of what it stands for; undefined if it can't be traced. */
  targetName: string | undefined;
}
