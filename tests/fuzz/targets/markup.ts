import { readCases } from "../../markup/golden.ts";
import { checkMarkup } from "../../markup/invariants.ts";
import { fromUtf8 } from "../../support.ts";

export default [{
  name: "markup",
  seeds: readCases().map(({ input }) => input),
  check: (bytes) => checkMarkup(fromUtf8(bytes)),
}];
