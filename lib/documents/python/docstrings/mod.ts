/**
 * Docstrings, in any of seven formats, parsed to one structure.
 *
 * @module
 */

export type * from "./docstring.ts";
export { DOCSTRING_FORMATS, docstringFormat } from "./formats.ts";
export {
  documentedParameters,
  explicitReferences,
  type Mention,
  type Reference,
} from "./mentions.ts";
export { type DocstringOptions, parseDocstring } from "./parse.ts";
