// Marks the words of a query on the page that a result opens.

export const FOUND_WORDS: string = String.raw`
// Marking the words that were found

/** The elements that can stand within a word. Any other element ends one. */
const INLINE_TAGS = /^(?:A|ABBR|B|CITE|CODE|DEL|EM|I|KBD|MARK|SPAN|STRONG|SUB|SUP|U|WBR)$/;

/** The text within an element, each of its text nodes with its start there, and the start of "target". */
function textWithin(root, target) {
  const nodes = [];
  let text = "", targetStart = 0;
  (function visit(node) {
    if (node === target) targetStart = text.length;
    if (node.nodeType === Node.TEXT_NODE) {
      nodes.push({ node, start: text.length });
      text += node.data;
    } else if (node.matches?.("math, svg, script, style, textarea, button")) text += " ";
    else {
      const gap = INLINE_TAGS.test(node.nodeName) ? "" : " ";
      text += gap;
      node.childNodes.forEach(visit);
      text += gap;
    }
  })(root);
  return { text, nodes, targetStart };
}

/** Wraps a part of the text in "mark" elements, one for each text node. Returns the first. */
function markRange(nodes, { start, end }) {
  let mark;
  for (let at = countWhile(nodes, (one) => one.start < end) - 1; at >= 0; at--) {
    const { node, start: offset } = nodes[at], range = new Range();
    if (offset + node.length <= start && node.length > 0) break;
    range.setStart(node, Math.max(0, start - offset));
    range.setEnd(node, Math.min(node.length, end - offset));
    if (range.toString().trim() !== "") range.surroundContents(mark = element("mark", { className: "found" }));
    if (offset <= start) break;
  }
  return mark;
}

function removeMarks() {
  for (const mark of document.querySelectorAll("mark.found")) mark.replaceWith(...mark.childNodes);
  history.replaceState(history.state, "", location.pathname + location.hash);
}

onReady("[data-pagefind-body]", (body) => {
  const parameters = new URLSearchParams(location.search);
  const terms = termsOf(parameters.get("highlight") ?? "");
  if (terms.length === 0) return;
  const { text, nodes, targetStart } = textWithin(body, targetOfAddress());
  const tokens = tokensOf(text), matches = matchesIn(tokens, terms);
  // From the end, so that each mark leaves the offsets before it as they are.
  const marks = matches.toReversed().map((match) => markRange(nodes, match)).reverse();
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape" && !event.defaultPrevented) removeMarks();
  });

  const near = wordsOf(parameters.get("near") ?? "");
  if (near.length === 0) return;
  // The page may have words among these that the index lacks, such as a label, so fewer will do.
  let place;
  for (; place === undefined && near.length > 0; near.pop()) {
    place = tokens.find(({ start }, at) => start >= targetStart && standsAt({ words: near }, tokens, at));
  }
  const mark = marks[countWhile(matches, ({ end }) => end <= (place?.start ?? targetStart))];
  if (mark === undefined) return;
  uncover(mark);
  // After Back or a reload, the browser returns to where the reader was.
  if (performance.getEntriesByType("navigation")[0]?.type !== "navigate") return;
  // The browser scrolls to the anchor until the page has loaded.
  addEventListener("load", () => setTimeout(() => {
    const { top, bottom } = mark.getBoundingClientRect();
    const isInSight = top > 60 && bottom < innerHeight * 0.85;
    mark.scrollIntoView({ block: isInSight ? "nearest" : "center", inline: "nearest" });
  }));
});
`;
