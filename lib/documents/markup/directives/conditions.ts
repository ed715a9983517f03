// `only` and `ifconfig`, whose content is shown if an expression holds.

import type { Directive, Use } from "../model/context.ts";
import { evaluateCondition } from "./expressions.ts";

/** The tags that are set when Sphinx builds HTML. */
const HTML_TAGS = ["html", "format_html", "builder_html"];

/** Whether the content is to be shown. It is if that can't be worked out, so that nothing is lost. */
function holds({ name, argument, document }: Use): boolean {
  const { followsSphinx, settings } = document;
  if (!followsSphinx) return true;
  const valueOf = name === "only"
    ? (tag: string) => HTML_TAGS.includes(tag) || (settings.tags?.includes(tag) ?? false)
    : (setting: string) => settings.configValue?.(setting);
  return evaluateCondition(argument, valueOf) ?? true;
}

/** In Sphinx, a title style that first appears in the content ends with it, as do its sections. */
function dropNewStyles({ context: { flow }, document }: Use, styleCount: number): void {
  if (flow.outline === undefined || flow.outline.styles.length === styleCount) return;
  const { styles, open, top, base } = flow.outline;
  styles.length = styleCount;
  open.length = Math.min(open.length, styleCount);
  flow.nodes = open.at(-1)?.children ?? top;
  document.sectionLevel = base + open.length;
}

export const CONDITIONAL: Directive = {
  argument: "required",
  content: "required",
  mayBeEmpty: true,
  run(use) {
    const { context, document, parts } = use;
    if (holds(use)) {
      const styleCount = context.flow.outline?.styles.length ?? 0;
      context.blocks(parts.content, context.flow);
      if (document.isProject) dropNewStyles(use, styleCount);
      return [];
    }
    // Sphinx reads hidden content too, so its substitutions, targets and toctrees still count.
    const reported = document.problems.length;
    const children = context.blocksWithSections(parts.content);
    document.problems.length = reported;
    return use.request({ type: "group", children });
  },
};
