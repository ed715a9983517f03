// The optional rules, by the names that the `rules` option and both commands' `--rules` take.
import { StructuredTextError } from "../../../text/error.ts";
import { nearest } from "../../../text/nearest.ts";
import { quote } from "../../../text/wording.ts";
import { markupExtensions } from "./extensions.ts";
import { addresses } from "./optional/addresses.ts";
import { escapes } from "./optional/escapes.ts";
import { leadIns } from "./optional/lead_ins.ts";
import { quotes, subscripts, targets } from "./optional/marks.ts";
import { numbers } from "./optional/numbers.ts";
import { python } from "./optional/python.ts";
import { stars } from "./optional/stars.ts";
import { tight } from "./optional/tight.ts";
import { titles } from "./optional/titles.ts";
import type { MarkupExtension } from "./options.ts";

/** They are applied in this order, however they were named. */
const RULES: Readonly<Record<string, MarkupExtension>> = {
  ...markupExtensions,
  titles,
  tight,
  escapes,
  python,
  "lead-ins": leadIns,
  numbers,
  addresses,
  quotes,
  targets,
  subscripts,
  stars,
};

/** Every name: the rules, `modern` for all of them, and `none`, which cancels those before it. */
const RULE_NAMES: readonly string[] = [...Object.keys(RULES), "modern", "none"];

/** The extensions that some names stand for. `option` is what to call them in an error. */
export function rulesNamed(names: readonly string[], option: string = "rules"): MarkupExtension[] {
  const unknown = names.find((name) => !RULE_NAMES.includes(name));
  if (unknown !== undefined) {
    const meant = nearest(unknown, RULE_NAMES);
    const reason = `${option} takes ${RULE_NAMES.join(", ")}, not ${quote(unknown)}`;
    const hint = meant && `did you mean ${quote(meant)}?`;
    throw new StructuredTextError("invalid-option", reason, { hint });
  }
  const wanted = names.slice(names.lastIndexOf("none") + 1);
  return Object.keys(RULES)
    .filter((name) => wanted.includes(name) || wanted.includes("modern"))
    .map((name) => RULES[name]);
}
