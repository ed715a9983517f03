import * as fc from "fast-check";
import * as yaml from "yaml";

// deno-fmt-ignore
export const YAML_PIECES = [
  "a", "two words", "é🙏", " ", "  ", "\n", "\n\n", "\t", ":", ": ", "#", " #", "-", "- ", "'", '"', "\\",
  "[", "]", "{", "}", ",", "|", ">", "&", "*", "!", "?", "%", "@", "`", "---", "007", "1.50", "42", "no",
  "true", "null", "~", "2024-03-01", "12:30", "1e3", "http://a.b/c#d", "\u00a0",
];

export const yamlText = fc.array(fc.constantFrom(...YAML_PIECES), { maxLength: 6 })
  .map((pieces) => pieces.join(""));
export const yamlKey = fc.constantFrom(
  "title",
  "tags",
  "date",
  "no",
  "Größe",
  "a_b",
  "x1",
  "draft",
);

const { node } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    yamlText,
    fc.oneof(yamlText, fc.integer(), fc.boolean(), fc.constant(null)),
    fc.array(tie("node"), { maxLength: 3 }),
    fc.dictionary(fc.oneof(yamlKey, fc.constantFrom("a: b", "#", "it's")), tie("node"), {
      maxKeys: 3,
    }),
  ),
}));

const style = fc.record({
  indent: fc.integer({ min: 2, max: 4 }),
  indentSeq: fc.boolean(),
  lineWidth: fc.constantFrom(0, 20, 80),
  minContentWidth: fc.constant(5),
  doubleQuotedMinMultiLineLength: fc.constantFrom(0, 40),
  nullStr: fc.constantFrom("null", "~"),
  defaultKeyType: fc.constantFrom("PLAIN", "QUOTE_DOUBLE", "QUOTE_SINGLE"),
  defaultStringType: fc.constantFrom(
    "PLAIN",
    "PLAIN",
    "QUOTE_DOUBLE",
    "QUOTE_SINGLE",
    "BLOCK_LITERAL",
    "BLOCK_FOLDED",
  ),
});

const entry = fc.record({
  key: yamlKey,
  value: node,
  isFlow: fc.boolean(),
  comment: fc.constantFrom(undefined, undefined, " beside"),
  commentBefore: fc.constantFrom(undefined, undefined, " above"),
  spaceBefore: fc.boolean(),
});

/** Front matter as npm's `yaml` writes it, in each of its styles, with comments and blank lines. */
export const frontMatter = fc.tuple(
  fc.uniqueArray(entry, { minLength: 1, maxLength: 5, selector: ({ key }) => key }),
  style,
).map(([entries, options]) => {
  const document = new yaml.Document(new Map(entries.map(({ key, value }) => [key, value])));
  document.contents.items.forEach((pair, index) => {
    const { isFlow, comment, commentBefore, spaceBefore } = entries[index];
    Object.assign(pair.key, { commentBefore, spaceBefore });
    Object.assign(pair.value, { comment }, yaml.isCollection(pair.value) && { flow: isFlow });
  });
  return { source: document.toString(options), data: document.toJS() };
}).filter(readsBack).map(({ source }) => source);

const { nested } = fc.letrec((tie) => ({
  nested: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(yamlText, fc.integer(), fc.boolean(), fc.constant(null)),
    fc.array(tie("nested"), { maxLength: 4 }),
    fc.dictionary(yamlKey, tie("nested"), { minKeys: 1, maxKeys: 3 }),
  ),
}));

/** Front matter that is rich in lists and maps, with a style and comments chosen at every depth. */
export const nestedFrontMatter = fc.tuple(
  fc.dictionary(yamlKey, nested, { minKeys: 1, maxKeys: 4 }),
  fc.array(fc.nat(7), { minLength: 7, maxLength: 7 }),
  style,
  fc.boolean(),
).map(([data, choices, options, flowCollectionPadding]) => {
  const document = new yaml.Document(data);
  let count = 0;
  yaml.visit(document, {
    Node(key, node) {
      const choice = choices[count++ % choices.length];
      if (node === document.contents) return;
      if (choice === 1 && key !== "key") node.comment = " beside";
      if (choice === 2 && key !== "value") node.commentBefore = " above";
      if (choice === 3 && key !== "value") node.spaceBefore = true;
      if (choice > 5 && yaml.isCollection(node)) node.flow = true;
    },
  });
  const source = document.toString({ ...options, flowCollectionPadding });
  return { source, data: document.toJS() };
}).filter(readsBack).map(({ source }) => source);

/** `yaml` writes a few odd values so that it misreads them itself. */
function readsBack({ source, data }) {
  const document = yaml.parseDocument(source, { logLevel: "silent" });
  return source.isWellFormed() && document.errors.length === 0 &&
    JSON.stringify(document.toJS()) === JSON.stringify(data);
}
