// Finds out whether a key holds numbers, which decides how a value such as `12e45` compares.
import { orNothing } from "../../files/file_error.ts";
import { statOrNothing } from "../../files/walk.ts";
import type { NumberTest } from "./condition.ts";
import type { Input } from "./inputs.ts";
import { isText } from "./order.ts";
import type { Scope } from "./scope.ts";
import { type InnerReader, outerKey, RecordValues } from "./values.ts";

/** The first call for a key reads the inputs once more, as far as its first text. */
export function numberTest(scope: Scope, readInner: InnerReader | undefined): NumberTest {
  const answers = new Map<string, boolean | undefined>();

  function hasText(input: Input, key: string): boolean {
    const keys = new Set([outerKey(key)]);
    const settings = { ...scope.settings, keys, strict: false, onProblem: undefined };
    // Faults and warnings are left to the main reading.
    const request = { settings, onBadRecord: () => {}, onWarning: undefined };
    for (const record of scope.records(input, request)) {
      const values = readInner?.(record, input.path) ?? new RecordValues(record, input.path);
      if (values.each(key).some(isText)) return true;
    }
    return false;
  }

  function holdsNumbers(key: string): boolean | undefined {
    if (scope.inputs.length === 0 || scope.inputs.some(isPipe)) return undefined;
    return !scope.inputs.some((input) => orNothing(() => hasText(input, key)));
  }

  return (key) => {
    if (!answers.has(key)) answers.set(key, holdsNumbers(key));
    return answers.get(key);
  };
}

/** A pipe can be read only once. */
function isPipe({ path, isStandardInput }: Input): boolean {
  return isStandardInput || statOrNothing(path)?.isFile === false;
}
