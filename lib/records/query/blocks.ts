// Reads the fields inside a value, for keys such as `A.B`.
import { read } from "../convert/readers/json.ts";
import { extract } from "../format/extract.ts";
import { resolveSettings, type Settings } from "../format/settings.ts";
import { StructuredTextError } from "../../text/error.ts";
import type { BlockReader } from "./values.ts";

/** A value holds StructuredText, or the JSON object that a map in another format became. */
export function blockReader({ separator, winner, repeatIsProblem }: Settings): BlockReader {
  const duplicates = repeatIsProblem ? undefined : winner;
  const request = {
    settings: resolveSettings({ duplicates, errors: false }),
    source: { name: undefined, origin: "text" },
  };
  return (value) => {
    if (value.startsWith("{") && value.endsWith("}")) {
      try {
        const [{ fields }] = read([new TextEncoder().encode(value)], request);
        return fields;
      } catch (error) {
        // It only looked like JSON.
        if (!(error instanceof StructuredTextError)) throw error;
      }
    }
    return extract(value, { separator, duplicates, errors: false });
  };
}
