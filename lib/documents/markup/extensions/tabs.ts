// The tabs of sphinx-tabs, sphinx-inline-tabs and sphinx-design. In all three, tabs that follow each
// other form a set, so the directives that wrap a set only mark where it ends.

import type { TreeNode } from "../../tree/nodes.ts";
import { childrenOf } from "../../tree/walk.ts";
import { CODE_OPTIONS, codeBlock } from "../directives/code.ts";
import { ANY, COMMON } from "../directives/option_kinds.ts";
import { type Directive, fixedTitle, type Use } from "../model/context.ts";
import { sameFor } from "../model/names.ts";
import { box, type Extension } from "./extension.ts";

/** The sets that a following tab may join. */
const OPEN_SETS = new WeakSet<TreeNode>();

/** The names of languages that are not just their codes with a capital. */
const LANGUAGES = new Map(Object.entries({
  ...sameFor("py python3", "Python"),
  ...sameFor("js javascript", "JavaScript"),
  ...sameFor("ts typescript", "TypeScript"),
  ...sameFor("sh shell", "Bash"),
  "cpp": "C++",
  "csharp": "C#",
  "console": "Bash Session",
  "powershell": "PowerShell",
  "rb": "Ruby",
  "rst": "reStructuredText",
}));

function languageName(code: string): string {
  if (/^(?:css|html|ini|json|php|sql|toml|xml|yaml)$/.test(code)) return code.toUpperCase();
  return LANGUAGES.get(code) ?? code.slice(0, 1).toUpperCase() + code.slice(1);
}

/** Adds a tab to the set just before it, or else returns a new set. */
function addTab(use: Use, children: TreeNode[]): TreeNode[] {
  const tab = box("tab", children), last = use.context.flow.nodes.at(-1);
  const name = use.options.get("name");
  if (name) {
    use.document.notes.targets.push({ kind: "explicit", name: name.toLowerCase(), node: tab });
  }
  // The name is the tab's, and must not go to a new set as well.
  use.options.delete("name");
  if (last === undefined || !OPEN_SETS.has(last) || use.options.has("new-set")) {
    const set = box("tabs", [tab]);
    OPEN_SETS.add(set);
    return [set];
  }
  for (const node of [tab, ...children]) node.position ??= use.position();
  last.position!.end = use.position().end;
  (childrenOf(last) as TreeNode[]).push(tab);
  return [];
}

const tab: Directive = {
  argument: "required",
  options: { name: ANY },
  takesAnyOption: true,
  content: "optional",
  run: (use) => addTab(use, [...use.textBlock("title"), ...use.blocks()]),
};

const codeTab: Directive = {
  argument: "required",
  options: CODE_OPTIONS,
  content: "required",
  run(use) {
    const [language, ...label] = use.argument.split(/\s+/);
    const title = fixedTitle(label.join(" ") || languageName(language));
    return addTab(use, [title, codeBlock(use, use.text(), language)]);
  },
};

const tabSet: Directive = {
  options: COMMON,
  takesAnyOption: true,
  content: "required",
  run(use) {
    const blocks = use.blocks();
    for (const block of blocks) OPEN_SETS.delete(block);
    return blocks;
  },
};

/** A set with a tab for each block of code in it, named after its language. */
const codeTabSet: Directive = {
  ...tabSet,
  run(use) {
    const tabs = use.blocks().map((block) => {
      const language = [block, ...childrenOf(block)].find((node) => node.type === "code");
      const name = language?.type === "code" && language.lang || "text";
      return box("tab", [fixedTitle(name.toUpperCase()), block]);
    });
    return box("tabs", tabs);
  },
};

export const TABS: Extension = {
  directives: {
    ...sameFor("tabs tab-set", tabSet),
    ...sameFor("tab group-tab tab-item tabbed", tab),
    "code-tab": codeTab,
    "tab-set-code": codeTabSet,
  },
};
