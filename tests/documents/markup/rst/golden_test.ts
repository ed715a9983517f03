import { parseWith } from "./cases.ts";
import { testGoldenCases } from "./golden.ts";
import { checkRst } from "./invariants.ts";

testGoldenCases("rst", "reStructuredText", ({ input, files }) => parseWith(input, files), checkRst);
