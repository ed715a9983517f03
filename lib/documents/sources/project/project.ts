// What is known of a Sphinx project once its `conf.py` has been read.
import type { ReadSettings } from "../../markup/settings.ts";
import type { RootNode } from "../../tree/nodes.ts";
import type { Plain } from "./setting_kinds.ts";
import type { ProjectSettings } from "./settings.ts";

/** A kind of object that `add_object_type` or `add_crossref_type` declares. */
export interface ObjectType {
  directive: string;
  role: string;
  /** Such as `pair: %s; setting`, or empty. */
  indexTemplate: string;
  /** Whether the directive describes the object. Otherwise it only marks a place. */
  describes: boolean;
}

/** A Sphinx project. Its paths start as the given folder was spelled. */
export interface Project {
  /** The folder that was given. Any file below it may be included, linked to or shown. */
  root: string;
  /** The path of `conf.py`. */
  conf: string;
  /** The folder that holds `conf.py` and the documents. Their names start from here. */
  sourceFolder: string;
  /** The folders from which the project's own modules are imported, in the order of `sys.path`. */
  importRoots: readonly string[];
  /** The folders that hold installed packages. They are read on demand and get no pages. */
  dependencyRoots: readonly string[];
  settings: ProjectSettings;
  /** The value of any name that `conf.py` sets, or undefined if that is not known. */
  confValue(name: string): Plain | undefined;
  /** The settings with which each document is read, with the extensions' roles and directives. */
  reading: ReadSettings;
  /** Completes a tree that has just been read. `textOf` gives the text of each file that it is from. */
  finish(tree: RootNode, textOf: (source: string | undefined) => string | undefined): void;
  /** The site's title: `html_title`, or else the project's name and release. */
  title: string;
  /** The encoding of its documents, unless that is UTF-8 or is not stated. */
  encoding: string | undefined;
  objectTypes: readonly ObjectType[];
  /** The tags that `only` finds set. */
  tags: ReadonlySet<string>;
  /** Whether pages get the addresses of the `dirhtml` builder, such as `usage/index.html`. */
  directoryUrls: boolean;
}
