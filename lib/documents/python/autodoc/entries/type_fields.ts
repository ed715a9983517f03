// With `autodoc_typehints = "description"`, annotations become fields in an entry's text.

import { type Line, withText } from "../../../markup/model/lines.ts";
import type { ShownSignature } from "../format/signatures.ts";

const FIELD = /^:((?:\\.|[^:\\`])+):(?: |$)/;
const PARAMETER = /^(?:param|parameter|arg|argument)$/;
const KEYWORD = /^(?:key|keyword|kwarg|kwparam)$/;
const TYPE = /^(?:type|paramtype|kwtype)$/;
const OBJECT_DIRECTIVE =
  /^\.\. (?:py:|auto)?(?:(?:class|static)?method|attribute|property|class|exception|function|data)::/;

/** What the fields of a text say already. */
interface Described {
  /** For each parameter that is described: its name as typed, and the tag that would give its type. */
  parameters: Map<string, { typed: string; typeTag: string }>;
  /** The parameters that have a type. */
  typed: Set<string>;
  hasResult: boolean;
  hasResultType: boolean;
  /** The index after the last field of the list that the types belong in. */
  end: number | undefined;
}

function readFields(lines: readonly Line[]): Described {
  const found: Described = {
    parameters: new Map(),
    typed: new Set(),
    hasResult: false,
    hasResultType: false,
    end: undefined,
  };
  let isInList = false, isSettled = false;
  lines.forEach(({ text, indent }, index) => {
    if (text === "") return;
    const [tag, ...words] = (indent === 0 && FIELD.exec(text)?.[1] || "").split(/ +/);
    if (indent === 0) {
      // The first list that describes a parameter or the result is kept. Otherwise the last is.
      isSettled ||= isInList && tag === "" && (found.parameters.size > 0 || found.hasResult);
      isInList = tag !== "";
    }
    if (isInList && !isSettled) found.end = index + 1;
    const typed = words.at(-1) ?? "", name = typed.replace(/^[\\*]+|\\/g, "");
    if (PARAMETER.test(tag) || KEYWORD.test(tag)) {
      found.parameters.set(name, { typed, typeTag: KEYWORD.test(tag) ? "kwtype" : "type" });
      if (words.length > 1) found.typed.add(name);
    } else if (TYPE.test(tag)) found.typed.add(name);
    else if (tag === "rtype") found.hasResultType = true;
    else if (tag === "return" || tag === "returns") found.hasResult = true;
  });
  return found;
}

/** `target` is the value of `autodoc_typehints_description_target`. The lines are at the left edge. */
export function withTypeFields(
  lines: readonly Line[],
  { parameters, returns }: ShownSignature,
  target: string,
  at: Line,
): readonly Line[] {
  const described = readFields(lines), fields: string[] = [];
  for (const { name, annotation } of parameters) {
    const known = described.parameters.get(name);
    if (!annotation || !known && target !== "all") continue;
    const { typed, typeTag } = known ?? { typed: name.replace(/_$/, "\\_"), typeTag: "type" };
    if (!known) fields.push(`:param ${typed}:`);
    if (!described.typed.has(name)) fields.push(`:${typeTag} ${typed}: ${escaped(annotation)}`);
  }
  const wantsResult = target === "all" || described.hasResult ||
    target === "documented_params" && returns !== "None";
  if (returns && wantsResult && !described.hasResultType) {
    fields.push(`:rtype: ${escaped(returns)}`);
  }
  if (fields.length === 0) return lines;

  const firstObject = lines.findIndex(({ text, indent }) => !indent && OBJECT_DIRECTIVE.test(text));
  const index = described.end ?? (firstObject < 0 ? lines.length : firstObject);
  const added = ["", ...fields, ""].map((text) => withText(at, text, 0, 0));
  return [...lines.slice(0, index), ...added, ...lines.slice(index)];
}

/** Keeps `*Ts` and `np.int_` from being read as markup. */
function escaped(annotation: string): string {
  return annotation.replace(/[\\*`]|_(?![\p{L}\p{N}])/gu, "\\$&");
}
