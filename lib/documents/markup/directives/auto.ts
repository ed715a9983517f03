// The directives of autodoc and autosummary. Without an expander, each points to its Python name.

import type { TreeNode } from "../../tree/nodes.ts";
import { dottedName, setModule } from "../domains/python.ts";
import type { Directive, Directives, Use } from "../model/context.ts";
import { type Line, spanOf } from "../model/lines.ts";
import { sameFor } from "../model/names.ts";
import { crossReference } from "../roles/references.ts";
import { tolerated } from "./option_kinds.ts";

/** A paragraph that points to a Python name. Its docstring belongs to the API reference. */
function pointer({ document }: Use, line: Line): TreeNode {
  const target = dottedName().exec(line.text.replace(/^[~.]+/, ""))?.[0] ?? line.text;
  const code: TreeNode = {
    type: "inlineCode",
    value: line.text,
    position: spanOf(line),
  };
  const reference = crossReference("py:obj", target, [code], false);
  reference.implicit = true;
  reference.position = spanOf(line);
  document.noteMadeNode(reference);
  return { type: "paragraph", children: [reference], position: spanOf(line) };
}

/** The options that `autodoc_default_options` can set. With `no-` before it, each is switched off. */
const DEFAULTABLE = "members undoc-members private-members special-members inherited-members " +
  "imported-members exclude-members show-inheritance member-order ignore-module-all no-value " +
  "class-doc-from no-index no-index-entry";

const AUTODOC_OPTIONS = tolerated(
  `${DEFAULTABLE} ${DEFAULTABLE.replace(/\S+/g, "no-$&")} ` +
    "noindex synopsis platform deprecated annotation",
);

const autodoc: Directive = {
  argument: "required",
  options: AUTODOC_OPTIONS,
  content: "optional",
  run(use) {
    const expanded = use.context.extensions.expand?.(use);
    if (expanded) return expanded;
    const pointers = use.parts.argument.map((line) => pointer(use, line));
    return (use.name === "automodule" && setModule(use)) || pointers.concat(use.blocks());
  },
};

const autosummary: Directive = {
  options: tolerated("toctree nosignatures signatures template recursive caption class"),
  content: "required",
  run: (use) =>
    use.context.extensions.expand?.(use) ?? ({
      type: "list",
      ordered: false,
      children: use.parts.content.lines.filter((line) => line.text !== "")
        .map((line) => ({ type: "listItem", children: [pointer(use, line)] })),
    }),
};

export const AUTO_DIRECTIVES: Directives = {
  ...sameFor("automodule autoclass autoexception autofunction autodecorator", autodoc),
  ...sameFor("automethod autoattribute autoproperty autodata", autodoc),
  autosummary,
};
