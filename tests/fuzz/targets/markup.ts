import { readCases } from "../../documents/markup/zope/golden.ts";
import { checkMarkup } from "../../documents/markup/zope/invariants.ts";
import { fromUtf8 } from "../../support.ts";

export default [{
  name: "markup",
  seeds: readCases().map(({ input }) => input),
  check: (bytes) => checkMarkup(fromUtf8(bytes)),
}];
