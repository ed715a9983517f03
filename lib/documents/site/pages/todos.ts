// Fills each `todolist` with the `todo` notes of the whole site.
import type { Changes } from "../../links/changes.ts";
import { surveyOf } from "../../links/survey.ts";
import { paragraph, textNode } from "../../tree/build.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { childrenOf, replaceNodes } from "../../tree/walk.ts";
import { linkTo, type Page } from "../page.ts";

/** Each list repeats every note, so only this many are filled. */
const MAX_LISTS = 8;

export class TodoLists {
  readonly #pages: readonly Page[];
  #listsLeft = MAX_LISTS;

  constructor(pages: readonly Page[]) {
    this.#pages = pages;
  }

  /** Notes the changes that fill a page's lists. */
  fill(page: Page, changes: Changes): void {
    for (const list of surveyOf(page.draft).todos) {
      if (list.type !== "group" || this.#listsLeft-- <= 0) continue;
      changes.set(list, () => ({ type: "group", ids: list.ids, children: this.#notesFor(page) }));
    }
  }

  #notesFor(page: Page): TreeNode[] {
    return this.#pages.flatMap((home) =>
      surveyOf(home.draft).todos.filter(({ type }) => type === "admonition").flatMap((note) => {
        const link = linkTo(home, page, textNode(home.title), note.ids?.[0]);
        return [copyOf(note), paragraph([textNode("(From "), link, textNode(".)")])];
      })
    );
  }
}

/** A copy has no ids, and nothing whose address counts from the note's own page. */
function copyOf(note: TreeNode): TreeNode {
  return replaceNodes({ ...note, ids: undefined }, (node) => {
    if (node.type === "image") return textNode(node.alt ?? "");
    if (node.type === "footnoteReference" || node.type === "citationReference") return [];
    if (node.type === "link" && !/^https?:/i.test(node.url)) return [...childrenOf(node)];
    return node.ids ? { ...node, ids: undefined } : undefined;
  });
}
