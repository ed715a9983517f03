// sphinx.ext.todo: notes for authors, which are shown only if the project asks for them.

import { COMMON } from "../directives/option_kinds.ts";
import type { Directive } from "../model/context.ts";
import type { Extension } from "./extension.ts";

export interface TodoSettings {
  todo_include_todos: boolean;
}

export function todo({ todo_include_todos: isShown }: TodoSettings): Extension {
  const note: Directive = {
    options: COMMON,
    content: "required",
    // A hidden note leaves no comment either, since a comment is published in the page's source.
    run: (use) => isShown ? { type: "admonition", kind: "todo", children: use.blocks() } : [],
  };
  // Only a site knows the notes of all the documents, so it fills this group.
  const list: Directive = {
    run: () => isShown ? { type: "group", classes: ["todolist"], children: [] } : [],
  };
  return { directives: { todo: note, todolist: list } };
}
