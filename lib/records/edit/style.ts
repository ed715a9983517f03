import { afterLineEnd, LineEnds } from "../../text/lines.ts";
import { type FieldText, takeApart } from "./field_text.ts";
import { countBlankLines, type Segment } from "./segments.ts";

type Spacing = Pick<FieldText, "beforeSeparator" | "afterSeparator">;

/** The spacing and line ends that a file mostly uses, which a new field follows. */
export interface Style extends Spacing {
  lineEnd: string;
  blankLines: number;
}

/** How many of the last fields are sampled. A new field goes next to them. */
const SAMPLE = 20;

/** A field as it was before any edit. */
export interface SampledField extends Pick<Segment, "key" | "text"> {
  /** The number of blank lines after it, if there are any. */
  blankLines: number | undefined;
  /** Whether the next thing after those is a field. */
  leadsToField: boolean;
}

/** Keeps what `styleOf` needs, since most edits never ask for the style. */
export function sampleOf(fields: readonly Segment[]): SampledField[] {
  return fields.slice(-SAMPLE).map(({ key, text, next }) => {
    const isBlank = next?.kind === "blank";
    const leadsToField = (isBlank ? next.next : next)?.kind === "field";
    return { key, text, blankLines: isBlank ? countBlankLines(next) : undefined, leadsToField };
  });
}

export function styleOf(text: string, sample: readonly SampledField[], separator: string): Style {
  const layouts = sample.map((field) => takeApart(field.text, field.key, separator));
  const firstEnd = new LineEnds(text).next(0);
  const blankLines = sample.filter((one) => one.leadsToField).map((one) => one.blankLines ?? 0);
  return {
    lineEnd: commonest(layouts.map((layout) => layout.lineEnd).filter(Boolean)) ??
      (text.slice(firstEnd, afterLineEnd(text, firstEnd)) || "\n"),
    ...commonestSpacing(layouts, separator),
    blankLines: commonest(blankLines) ?? (sample[0]?.blankLines === undefined ? 0 : 1),
  };
}

function commonestSpacing(layouts: readonly FieldText[], separator: string): Spacing {
  const beforeSeparator = commonest(layouts.map((layout) => layout.beforeSeparator)) ?? "";
  // A field with no value shows nothing of the spacing before one.
  const filled = layouts.filter((layout) => layout.inline !== "");
  const alike = isAssignment(separator)
    ? filled.filter((layout) => layout.beforeSeparator === beforeSeparator)
    : filled;
  const afterSeparator = commonest(alike.map((layout) => layout.afterSeparator)) ??
    usualGap(beforeSeparator, separator);
  return { beforeSeparator, afterSeparator };
}

/** The blanks to put before the value of a field that had none. */
export function gapBeforeValue(field: Spacing, style: Style, separator: string): string {
  if (!isAssignment(separator)) return field.afterSeparator || style.afterSeparator;
  if (field.beforeSeparator !== "" && field.afterSeparator !== "") return field.afterSeparator;
  return field.beforeSeparator === style.beforeSeparator
    ? style.afterSeparator
    : usualGap(field.beforeSeparator, separator);
}

/** The usual blanks after a separator. `A=1` gets none, since a shell runs the `1` of `A= 1`. */
export function usualGap(beforeSeparator: string, separator: string): string {
  if (separator.trimEnd() !== separator) return "";
  const isTight = isAssignment(separator) && beforeSeparator === "" &&
    separator === separator.trim();
  return isTight ? "" : " ";
}

export function isAssignment(separator: string): boolean {
  return separator.trim() === "=";
}

/** The value that occurs most often; among equals, the latest. */
function commonest<T>(values: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  let best: T | undefined, most = 0;
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count < most) continue;
    best = value;
    most = count;
  }
  return best;
}
