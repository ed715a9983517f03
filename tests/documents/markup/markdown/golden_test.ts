import { testGoldenCases } from "../rst/golden.ts";
import { checkMarkdown, parseWith } from "./invariants.ts";

/** A case's note may be its options, as JSON. */
const parse = ({ input, files, note }) =>
  parseWith(input, files, note.startsWith("{") ? JSON.parse(note) : {});

testGoldenCases("markdown", "Markdown", parse, checkMarkdown);
