// Fills each `todolist` with the `todo` notes of the whole site.
import type { Changes } from "../../links/changes.ts";
import { surveyOf } from "../../links/survey.ts";
import { paragraph, textNode } from "../../tree/build.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { childrenOf, replaceNodes } from "../../tree/walk.ts";
import { linkTo, type Page } from "../page.ts";

/** Only a page's first list is filled, since each repeats every note. */
export function fillTodoLists(page: Page, pages: readonly Page[], changes: Changes): void {
  const list = surveyOf(page.draft).todos.find(({ type }) => type === "group");
  if (list === undefined) return;
  changes.set(list, () => {
    const children = pages.flatMap((home) =>
      surveyOf(home.draft).todos.filter(({ type }) => type === "admonition").flatMap((note) => {
        const link = linkTo(home, page, textNode(home.title), note.ids?.[0]);
        return [copyOf(note), paragraph([textNode("(From "), link, textNode(".)")])];
      })
    );
    return { type: "group", ids: list.ids, children };
  });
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
