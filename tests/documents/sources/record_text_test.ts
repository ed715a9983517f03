import assert from "node:assert/strict";
import { textBlocks } from "../../../lib/documents/sources/record/text.ts";
import { findAll, plainText } from "../../../lib/documents/tree/walk.ts";

/** What a reader sees as lines. */
function linesOf(text) {
  const root = { type: "root", children: textBlocks(text) };
  return [...findAll(root, ({ type }) => ["paragraph", "line", "preformatted"].includes(type))]
    .flatMap((node) =>
      node.type === "preformatted"
        ? plainText(node).split("\n")
        : plainText(node).replaceAll("\n", " ")
    );
}

function wrap(text, width) {
  const lines = [""];
  for (const word of text.split(" ")) {
    if (lines.at(-1) === "") lines[lines.length - 1] = word;
    else if (`${lines.at(-1)} ${word}`.length > width) lines.push(word);
    else lines[lines.length - 1] += ` ${word}`;
  }
  return lines.join("\n");
}

const KEPT = {
  "speakers": "Dr. Smith: Hello there\nMrs. O'Neil (host): and you\nSPEAKER 2: yes\nalice: no",
  "Chinese speakers": "王先生：今天的潮水很大\n李小姐：是的\n王先生:好",
  "Arabic and Russian speakers": "أحمد: مساء الخير\nليلى: أهلا\nИван Петров: добрый вечер",
  "captions": `>> so we went down to the harbour before the sun came up and then
>> yes and the boats were all lying on their sides in the mud there`,
  "times": `00:01 so we went down to the harbour before the sun came up and then
00:05 we saw that the boats were all lying on their sides in the mud`,
  "dashes for speech": "— Tu viens ?\n— Oui, j'arrive.",
  "verse with capitals": `The tide goes out beyond the furthest stone and leaves the bay
To gull and crow and all the little crabs that run away
Before the keeper climbs his stair to light the evening lamp`,
  "verse in lower case": "the tide goes out\nbeyond the stone\nand leaves the mud",
  "longer verse in lower case": `the tide goes out beyond the furthest stone,
and leaves the harbour mud to gull and crow;
the keeper climbs his winding stair alone
to light the lamp for those who wait below.`,
  "Chinese verse": "海上生明月，\n天涯共此时。\n情人怨遥夜，\n竟夕起相思。",
  "a sentence on each line": `Good evening, and thank you all for coming out in the rain tonight.
At new moon and at full moon we get a spring tide, as you know.`,
  "an address": "Harbour Office\n12 Quay Street\nBrest",
  "a name above its link":
    "The Department of Marine Biology at the University of the Western Isles\nhttps://example.org/biology",
  "a short name above its link": "The Harbour Lectures on the wireless now\nhttp://example.org/a",
  "a list": "Bring:\n- boots\n- a lamp\n1. first\n2) second",
  "columns": "Port        High    Height\nBrest       06:12     7.10\nSaint-Malo  06:58    12.25",
  "columns with a full row": "Port       High\nBrest      06:12\nSaint-Malo 06:58",
  "columns with tabs": "port\thigh\nbrest\tsix",
};

for (const [name, text] of Object.entries(KEPT)) {
  Deno.test(`a block keeps the lines of ${name}`, () => {
    assert.deepEqual(linesOf(text), text.split("\n"));
  });
}

const PROSE =
  "The moon pulls on the near side of the earth more than on the far side, so the sea " +
  "rises on both. Newton saw this in 1687. He wrote to Edmond Halley in London, and the reason " +
  "was plain: nobody else would pay for the printing of it. The tables are right to within " +
  "a few minutes, and I have never known them to fail.";

Deno.test("prose is joined at any usual width, alone, in a turn and in an item", () => {
  for (let width = 60; width <= 120; width++) {
    assert.deepEqual(linesOf(wrap(PROSE, width)), [PROSE], `at ${width}`);
    const turns = [`Dr. Smith: ${PROSE}`, `>> ${PROSE}`];
    assert.deepEqual(linesOf(turns.map((turn) => wrap(turn, width)).join("\n")), turns, `${width}`);
    assert.deepEqual(linesOf(`- ${wrap(PROSE, width).replaceAll("\n", "\n  ")}`), [`- ${PROSE}`]);
  }
  assert.deepEqual(linesOf(wrap(PROSE, 40)), [PROSE]);
});

Deno.test("a paragraph's short last line ends it, and scripts with no capitals are joined too", () => {
  assert.deepEqual(linesOf(`${wrap(PROSE, 72)}\n${wrap(PROSE, 72)}`), [PROSE, PROSE]);
  const arabic = "يرتفع البحر وينخفض مرتين في اليوم بسبب جاذبية القمر ".repeat(5).trim();
  assert.deepEqual(linesOf(wrap(arabic, 70)), [arabic]);
  const chinese = "月球对地球近侧的引力比远侧更大，所以两侧的海面都会升高。".repeat(4);
  assert.deepEqual(linesOf(chinese.match(/.{1,30}/g).join("\n")), [chinese]);
});

Deno.test("columns are preformatted, but two spaces after a sentence make none", () => {
  const typesOf = (text) => textBlocks(text).map(({ type }) => type);
  assert.deepEqual(typesOf(`${wrap(PROSE, 72)}\n${KEPT.columns}`), ["paragraph", "preformatted"]);
  assert.deepEqual(typesOf("It rose.  We ran.\nIt fell.  We sat."), ["lineBlock"]);
});

Deno.test("addresses become links, less the punctuation round them", () => {
  const text = "See https://a.org/x_(y), (www.b.org/z). Mail c@d.org; 见https://e.org/。" +
    " https://f.org، javascript:alert(1)";
  const [block] = textBlocks(text);
  assert.deepEqual([...findAll(block, "link")].map(({ url }) => url), [
    "https://a.org/x_(y)",
    "http://www.b.org/z",
    "mailto:c@d.org",
    "https://e.org/",
    "https://f.org",
  ]);
  assert.equal(plainText(block), text);
});

Deno.test("no mixture of lines loses or moves a character", () => {
  const lines = [...Object.values(KEPT), wrap(PROSE, 64), "\n  \n\t indented"].join("\n").split(
    "\n",
  );
  const bare = (text) => text.replace(/\s/g, "");
  for (let step = 1; step < 200; step++) {
    const text = Array.from({ length: 12 }, (_, at) => lines[(step + at * step) % lines.length])
      .join("\n");
    assert.equal(bare(linesOf(text).join("")), bare(text));
  }
});
