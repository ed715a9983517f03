import { readCaseFiles } from "../golden_cases.ts";
import { ROOT } from "../support.ts";

const CASES = readCaseFiles(ROOT + "testdata/command").flatMap(({ cases }) => cases);

/** The `in.txt` of each golden case of the command whose name holds `part`. */
export function goldenInputs(part = "") {
  return CASES.filter(({ name, files }) => name.includes(part) && "in.txt" in files)
    .map(({ files }) => files["in.txt"]);
}
