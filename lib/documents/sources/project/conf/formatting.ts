// Python's ways to build text: joining, `%`, `str.format` and the fields of f-strings.
import type { Budget } from "./context.ts";
import { type Arguments, PartialText, textOfValue, UNKNOWN, type Value } from "./values.ts";

export function joinTexts(pieces: readonly Value[], budget: Budget): Value {
  const texts = pieces.map(textOfValue);
  const shown = pieces.map((one, at) => texts[at] ?? (one instanceof PartialText ? one.text : "…"));
  budget.text(shown.reduce((length, text) => length + text.length + 1, 0));
  return texts.includes(undefined) ? new PartialText(shown.join("")) : shown.join("");
}

/** `template % values`, for the conversions `s`, `d` and `r`. */
export function percentFormat(template: string, values: Value, budget: Budget): Value {
  const list = Array.isArray(values) ? values : [values];
  let next = 0;
  const field = ([, key, conversion]: RegExpMatchArray): Value => {
    if (conversion === "%") return "%";
    const value = key === undefined
      ? list[next++]
      : values instanceof Map
      ? values.get(key)
      : UNKNOWN;
    return converted(value, conversion);
  };
  return fill(template, /%(?:\((\w*)\))?([-+ #\d.]{0,20}[a-zA-Z%])/g, field, budget);
}

export function braceFormat(template: string, given: Arguments, budget: Budget): Value {
  let next = 0;
  return fillFields(template, (name) => {
    if (/^\d*$/.test(name)) return given.positional[name === "" ? next++ : Number(name)];
    return given.named.get(name);
  }, budget);
}

/** Fills each `{field}` of a template. `literal` gives the value of the text between fields. */
export function fillFields(
  template: string,
  valueOf: (field: string) => Value | undefined,
  budget: Budget,
  literal?: (text: string) => string,
): Value {
  return fill(
    template,
    /\{\{|\}\}|\{([^{}]*)\}/g,
    ([typed, field]) => {
      if (field === undefined) return typed[0];
      const ending = /(?:!([rsa]))?(?::([^:'"\])]*))?$/.exec(field)!;
      const [, conversion = "s", format = ""] = ending;
      const value = valueOf(field.slice(0, ending.index));
      return /^[sd]?$/.test(format) ? converted(value, conversion) : UNKNOWN;
    },
    budget,
    literal,
  );
}

function fill(
  template: string,
  pattern: RegExp,
  field: (match: RegExpMatchArray) => Value,
  budget: Budget,
  literal = (text: string) => text,
): Value {
  const pieces: Value[] = [];
  let done = 0;
  for (const match of template.matchAll(pattern)) {
    budget.step(1);
    pieces.push(literal(template.slice(done, match.index)), field(match));
    done = match.index! + match[0].length;
  }
  return joinTexts([...pieces, literal(template.slice(done))], budget);
}

function converted(value: Value = UNKNOWN, conversion: string): Value {
  if (conversion === "r" && typeof value === "string") {
    return /['\\\n]/.test(value) ? UNKNOWN : `'${value}'`;
  }
  return /^[sdir]$/.test(conversion) ? value : UNKNOWN;
}
