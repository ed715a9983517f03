// Checks the parts of a directive against what it takes.

import { nearest } from "../../../text/nearest.ts";
import { quote } from "../../../text/wording.ts";
import type { Directive, Parts } from "../model/context.ts";
import { joinLines } from "../model/lines.ts";
import { rowOf } from "../model/names.ts";
import type { RstFault } from "../model/options.ts";

export function checkParts(
  directive: Directive,
  parts: Parts,
  takesAnyOption: boolean,
): RstFault | undefined {
  const lenient = takesAnyOption ? { ...directive, takesAnyOption } : directive;
  return checkOptions(lenient, parts.options) ?? checkPresence(directive, parts);
}

function checkOptions(directive: Directive, options: Parts["options"]): RstFault | undefined {
  for (const [name, lines] of options) {
    const kind = rowOf(directive.options, name);
    if (!kind) {
      if (directive.takesAnyOption) continue;
      const meant = nearest(name, Object.keys(directive.options ?? {}));
      const hint = meant ? `did you mean ${quote(meant)}?` : "if it is content, add a blank line";
      return { fault: `there is no option ${quote(name)}`, hint };
    }
    if (!kind.test(joinLines(lines).trim())) {
      return { fault: `the option ${quote(name)} must be ${kind.expects}` };
    }
  }
  return undefined;
}

function checkPresence(directive: Directive, { argument, content }: Parts): RstFault | undefined {
  if (directive.argument === "required" && argument.length === 0) {
    return { fault: "it needs an argument", hint: "put one after the '::'" };
  }
  if (directive.content === "required" && content.lines.length === 0) {
    return { fault: "it needs content", hint: "add a blank line, and then indented text" };
  }
  if (!directive.content && content.lines.length > 0) {
    return { fault: "it takes no content", hint: "to start a block quote, put '..' before it" };
  }
  return undefined;
}
