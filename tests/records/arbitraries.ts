import * as fc from "fast-check";

const from = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((parts) => parts.join(""));

/** Pieces that mean something to this format or to one that it is exported to. */
const AWKWARD = [
  ...['"""', '"""', '"', "'", "`", "\\", "\\n", "\n", "\n", "\r", "\r\n", " ", "\t", "#", ":", ","],
  ...[
    "A: ",
    "x",
    "é",
    "仏",
    "🙏",
    "\u00a0",
    "\ufeff",
    "\ufffd",
    "\u2028",
    "\x85",
    "\f",
    "\x1b",
    "\x7f",
  ],
  ...["=", "-", "+", "@", "007", "no", "$(exit 9)", "$A", "//", "---", "!", "*"],
];

export const value = fc.oneof(from(AWKWARD, 3), from(AWKWARD, 10), fc.string({ unit: "binary" }));
export const asciiKey = fc.constantFrom("A", "B", "c_1", "http", "no", "e3", "constructor");
export const key = fc.oneof(
  asciiKey,
  fc.constantFrom("__proto__", "Größe", "名前", "𝒜", "_TEXT_", "_FREETEXT_"),
);

export const fieldsOf = (keys, values = value) =>
  fc.array(fc.tuple(keys, values), { minLength: 1, maxLength: 5 }).map(Object.fromEntries);

const LINES = [
  ...[
    "A: 1",
    "A:2",
    "B : x y ",
    "B:",
    "名前: 花",
    'C: """',
    'A:""" ',
    '"""',
    '"""',
    ' """\t',
    '\\"""',
  ],
  ...[
    "",
    "",
    " ",
    "# c",
    "  ## d ",
    "loose 🙏",
    "  A: 3",
    "http://x",
    "\ufeffB: 4",
    "\ufeffloose",
    'x"""',
  ],
  ...["_COMMENT_1: f", "_TEXT_: t", "_FREETEXT_: f", "_ERRORS_: e", "__proto__: p"],
];
const lineEnd = fc.constantFrom("\n", "\n", "\r\n", "\r");

/** Texts made of whole lines of every kind, with mixed line ends and perhaps none at the end. */
export const document = fc.tuple(
  fc.array(fc.tuple(fc.constantFrom(...LINES), lineEnd), { maxLength: 12, size: "max" }),
  fc.constantFrom("", "", ...LINES),
).map(([lines, last]) => lines.flat().join("") + last);

export const anyText = fc.oneof(document, document, value);

export const readingOptions = fc.record({
  keys: fc.subarray(["A", "B", "C", "_COMMENT_1", "_COMMENT_2", "_FREETEXT_", "_ERRORS_"], {
    maxLength: 2,
  }),
  omit: fc.subarray(["A", "Z", "_COMMENT_1", "_FREETEXT_"]),
  strict: fc.constantFrom(false, false, true),
  comments: fc.boolean(),
  errors: fc.boolean(),
  paragraphs: fc.boolean(),
  duplicates: fc.constantFrom("first", "last", "join"),
}, { requiredKeys: [] });
