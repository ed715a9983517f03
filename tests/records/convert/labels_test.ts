import { readings, refusals } from "./support.ts";

readings("labels", [
  [
    "every form of label",
    "Upload Date: a\n**Title:** b  \n\n**Host**: c: d\n- Speaker: e\n* __Room:__ f\n**Length: g**\n*Year*: h\nEmpty:\n",
    [{
      Upload_Date: "a",
      Title: "b",
      Host: "c: d",
      Speaker: "e",
      Room: "f",
      Length: "g",
      Year: "h",
      Empty: "",
    }],
  ],
  ["the first other line ends them", "A: 1\n\n  Text.\nB: 2\n\n", [{
    A: "1",
    _FREETEXT_: "  Text.\nB: 2\n",
  }]],
  ["a heading stays in the text", "\n# Tides: a talk\n\nA: 1\n\nText.\n", [
    { A: "1", _FREETEXT_: "# Tides: a talk\n\nText." },
  ]],
  ["emoji and bold italics", "📅 **Date:** a\n***Room:*** b\n", [{ Date: "a", Room: "b" }]],
  ["an empty label may head the text", "A: 1\n_FREETEXT_:\nText.\n", [{
    A: "1",
    _FREETEXT_: "Text.",
  }]],
  ["labels below a greeting draw a warning", "Sure!\n\n**A:** 1\n", [
    { _FREETEXT_: "Sure!\n\n**A:** 1" },
  ], ["3 left-in-text"]],
  ["bold within a value stays", "**A:** x **y**\n", [{ A: "x **y**" }]],
  ...[
    "https://example.org/a",
    "10:30 is when",
    "In short, it is this: x",
    "Here is a summary of the talk:",
    "## A: 1",
  ]
    .map((line) => [`${line} is no label`, `A: 1\n${line}\n`, [{ A: "1", _FREETEXT_: line }]]),
  ["with no label, all is text", "\n# H\n\nText.\n", [{ _FREETEXT_: "\n# H\n\nText." }]],
]);

refusals("labels", [
  ["Title: x\n\nAlice: Hi.\nBob: Hi.\nAlice: Bye.\n", 5, /'Alice' is repeated/],
  ["Up Date: 1\nUp-Date: 2\n", 2, /'Up Date' and 'Up-Date'/],
]);
