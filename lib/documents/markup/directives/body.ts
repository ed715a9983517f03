// Directives that wrap ordinary text, and those that ask a pass to make part of the document.

import type { TreeNode } from "../../tree/nodes.ts";
import { type Directive, type Directives, fixedTitle, type Use } from "../model/context.ts";
import { addClasses } from "../model/leaves.ts";
import { spanOf } from "../model/lines.ts";
import { classNames, makeId, nameOfTitle, sameFor } from "../model/names.ts";
import type { RstFault } from "../model/options.ts";
import { nestLines, parseQuotes } from "../model/structures.ts";
import {
  ANY,
  CLASSES,
  COMMON,
  COUNT,
  FLAG,
  INTEGER,
  oneOf,
  SHORT_TEXT,
  TEXT,
} from "./option_kinds.ts";

const ADMONITION_OPTIONS = { ...COMMON, collapsible: ANY };

/** With Sphinx's `:collapsible:`, an admonition can be folded. It starts open unless that says `closed`. */
function collapsible({ options, document }: Use, node: TreeNode): TreeNode {
  const state = options.get("collapsible");
  if (state === undefined || !document.followsSphinx) return node;
  addClasses(node, state === "closed" ? ["details"] : ["details", "open"]);
  return node;
}

const admonition: Directive = {
  options: ADMONITION_OPTIONS,
  content: "required",
  run: (use) => collapsible(use, { type: "admonition", kind: use.name, children: use.blocks() }),
};

const quotation: Directive = {
  content: "required",
  run(use) {
    const quotes = parseQuotes(use.context, use.parts.content);
    for (const quote of quotes) addClasses(quote, [use.name]);
    return quotes;
  },
};

const decoration: Directive = {
  content: "required",
  run(use) {
    const kind = use.name === "header" ? "header" : "footer";
    return use.request({ type: "container", kind, children: use.blocks() });
  },
};

const NESTED: RstFault = { fault: "it can't be inside another block", hint: "unindent it" };

function mayHoldTopic({ context: { flow } }: Use): boolean {
  return flow.outline !== undefined || flow.isSidebar === true;
}

function topic(use: Use): TreeNode | RstFault {
  if (!mayHoldTopic(use)) return NESTED;
  return {
    type: "container",
    kind: "topic",
    children: use.textBlock("title").concat(use.blocks()),
  };
}

function sidebar(use: Use): TreeNode | RstFault {
  if (!use.context.flow.outline) return NESTED;
  if (use.options.has("subtitle") && !use.argument) return { fault: "a subtitle needs a title" };
  const nodes = [...use.textBlock("title"), ...use.textBlock("subtitle", "subtitle")];
  const children = use.context.blocks(use.parts.content, { nodes, isSidebar: true });
  return { type: "container", kind: "sidebar", children };
}

function contents(use: Use): TreeNode | RstFault {
  if (!mayHoldTopic(use)) return NESTED;
  const isLocal = use.options.has("local");
  const children = use.argument || isLocal ? use.textBlock("title") : [fixedTitle("Contents")];
  const classes = isLocal ? ["contents", "local"] : ["contents"];
  const node: TreeNode = { type: "container", kind: "topic", classes, children };
  const name = nameOfTitle(children) || "contents";
  use.document.notes.targets.push({ kind: "spare", name, node });
  return use.request(node);
}

function container(use: Use): TreeNode | RstFault {
  if (use.argument && !CLASSES.test(use.argument)) {
    return { fault: `its argument must be ${CLASSES.expects}` };
  }
  const classes = use.argument ? { classes: classNames(use.argument) } : {};
  return { type: "container", kind: "container", ...classes, children: use.blocks() };
}

function titledAdmonition(use: Use): TreeNode {
  const own = use.options.has("class") ? {} : { classes: [makeId(`admonition-${use.argument}`)] };
  const children = use.textBlock("title").concat(use.blocks());
  return collapsible(use, { type: "admonition", kind: "admonition", ...own, children });
}

function lineBlock({ context, parts: { content } }: Use): TreeNode {
  return nestLines(content.lines.map((line) => ({
    node: { type: "line", children: context.inline([line]), position: spanOf(line) },
    indent: line.text === "" ? undefined : line.indent - content.margin,
  })));
}

export const BODY_DIRECTIVES: Directives = {
  ...sameFor("attention caution danger error hint important note tip warning", admonition),
  ...sameFor("seealso todo", admonition),
  admonition: {
    argument: "required",
    options: ADMONITION_OPTIONS,
    content: "required",
    run: titledAdmonition,
  },
  topic: { argument: "required", options: COMMON, content: "required", run: topic },
  sidebar: {
    argument: "optional",
    options: { ...COMMON, subtitle: TEXT },
    content: "required",
    run: sidebar,
  },
  rubric: {
    argument: "required",
    options: { ...COMMON, "heading-level": COUNT },
    run: (use) => ({ type: "rubric", children: use.inline() }),
  },
  ...sameFor("epigraph highlights pull-quote", quotation),
  compound: {
    options: COMMON,
    content: "required",
    run: (use) => ({ type: "container", kind: "compound", children: use.blocks() }),
  },
  container: { argument: "optional", options: { name: ANY }, content: "required", run: container },
  "line-block": { options: COMMON, content: "required", run: lineBlock },
  ...sameFor("header footer", decoration),
  contents: {
    argument: "optional",
    options: {
      class: CLASSES,
      depth: COUNT,
      local: FLAG,
      backlinks: oneOf("top", "entry", "none"),
    },
    run: contents,
  },
  ...sameFor<Directive>("sectnum section-numbering", {
    options: { depth: INTEGER, start: INTEGER, prefix: SHORT_TEXT, suffix: SHORT_TEXT },
    run: (use) => use.request(use.document.looseAnchor({ type: "anchor" })),
  }),
  "target-notes": {
    options: { class: CLASSES },
    run: (use) => use.request({ type: "group", children: [] }),
  },
};
