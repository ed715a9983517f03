import { scanText } from "../edit/segments.ts";
import { freeTextHint } from "../format/hints.ts";
import type { Warning } from "../query/options.ts";
import { quote } from "../../text/wording.ts";

const LABEL = /^\s*(?:export\s+)?([^\s=:：]+)\s*[=:：]/;
const EXPORT = /^\s*export\s+[^\s=:：]/;

/**
 * Returns, for each of the keys, a warning about the first line of free text that was likely meant
 * as that field, such as `KEY=1`. One scan serves all the keys.
 */
export function findLookalikes(
  text: string,
  keys: ReadonlySet<string>,
  separator: string,
): Map<string, Warning> {
  const found = new Map<string, Warning>();
  if (keys.size === 0) return found;
  scanText(text, separator, (lines) => ({
    wants: () => false,
    freeText(run, start): void {
      for (const [index, content] of run.split("\n").entries()) {
        const key = LABEL.exec(content)?.[1] ?? "";
        if (!keys.has(key) || found.has(key)) continue;
        const hint = EXPORT.test(content)
          ? "a key starts its line, with no export before it"
          : freeTextHint(content, separator)?.hint;
        if (hint === undefined) continue;
        const message = `this line is not the key ${quote(key)}`;
        found.set(key, { message, line: lines.lineAt(start) + index, hint });
      }
    },
  }));
  return found;
}
