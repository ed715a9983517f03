// Answers a query from the index. Nothing here touches the page.

export const SEARCH_RANKING: string = String.raw`
// Finding and ranking

/** What a section scores for the way in which it matches. The words' weights order each kind. */
const SCORES = {
  name: 900,
  titleWords: 600,
  shortenedPath: 550,
  unfinishedName: 500,
  unfinishedTitleWords: 400,
  phrase: 300,
  words: 200,
  unfinishedWords: 100,
  wordsAcrossPage: 0,
};
/** How many characters a passage shows before the words that were found, and from them on. */
const PASSAGE = { before: 50, after: 150 };

/** The hits for a query, best first. Each has a section, and may have a position, name and anchor. */
async function search(index, query) {
  const [names, words] = await Promise.all([nameHits(index, query), wordHits(index, termsOf(query))]);
  const best = new Map(words.map((hit) => [hit.section, hit]));
  for (const hit of names) {
    if (!(best.get(hit.section)?.score >= hit.score)) best.set(hit.section, hit);
  }
  return [...best.values()].sort((one, other) => other.score - one.score || one.section - other.section);
}

/** The names and titles that a query spells, by the end of a dotted path or by parts of one. */
async function nameHits(index, query) {
  const typed = query.replace(/^["“”„]|["“”]$/g, "").replace(/(?<=\S)\([^()]*\)?$/, "").trim();
  if (typed === "") return [];
  const key = nameKey(typed), isOpen = typed === query && !query.endsWith(".");
  const ownersIn = (name) => /\s/.test(name) ? [] : name.split(".").filter(Boolean).slice(0, -1).map(fold);
  const wanted = ownersIn(typed);
  return (await index.entries(key, isOpen)).flatMap(([found, rows]) =>
    rows.flatMap(([name, section, anchor]) => {
      const owners = ownersIn(name), skipped = owners.length - wanted.length;
      const isEnding = wanted.every((owner, at) => owners[skipped + at] === owner);
      let next = 0;
      for (const owner of owners) if (owner === wanted[next]) next++;
      if (!isEnding && (next < wanted.length || found !== key)) return [];
      const kind = found !== key ? SCORES.unfinishedName : isEnding ? SCORES.name : SCORES.shortenedPath;
      const isAsTyped = name === typed || name.endsWith("." + typed);
      const isPage = index.pageOf(section) === section;
      const closeness = 40 * isAsTyped + 5 * isPage - 2 * Math.min(skipped, 5) - Math.min(found.length - key.length, 20);
      return [{ section, name, anchor, score: kind + closeness }];
    })
  );
}

/** The positions at which a term starts, by section. "whole" has the sections that need no completion. */
async function findTerm(index, { words, isOpen }) {
  const last = words.length - 1;
  const entries = await Promise.all(words.map((word, at) => index.entries(word, isOpen && at === last)));
  const leading = entries.slice(0, last).map(([entry]) => decodeOccurrences(entry?.[1] ?? ""));
  const positions = new Map(), whole = new Set();
  for (const [word, encoded] of entries[last]) {
    for (const [section, ends] of decodeOccurrences(encoded)) {
      const starts = ends.map((end) => end - last).filter((start) =>
        leading.every((found, offset) => distanceTo(found.get(section), start + offset) === 0)
      );
      if (starts.length === 0) continue;
      positions.set(section, positions.get(section)?.concat(starts) ?? starts);
      if (word === words[last]) whole.add(section);
    }
  }
  if (entries[last].length > 1) positions.forEach((starts) => starts.sort((one, other) => one - other));
  return { length: words.length, positions, whole, weight: Math.log(1 + index.sectionCount / positions.size) };
}

/** How far a position is from the nearest in a sorted list. */
function distanceTo(positions = [], position) {
  const after = countWhile(positions, (other) => other < position);
  return Math.min(position - (positions[after - 1] ?? -Infinity), (positions[after] ?? Infinity) - position);
}

/** The sections that have all the terms, and one section of each other page that has them all. */
async function wordHits(index, terms) {
  if (terms.length === 0) return [];
  const found = await Promise.all(terms.map((term) => findTerm(index, term)));
  const rarest = found.reduce((one, other) => other.positions.size < one.positions.size ? other : one);
  const pagesWith = found.map(({ positions }) => new Set(Array.from(positions.keys(), index.pageOf)));
  const hits = [], scattered = new Map();
  for (const section of rarest.positions.keys()) {
    const page = index.pageOf(section);
    if (!pagesWith.every((pages) => pages.has(page))) continue;
    const hit = scoreSection(section, found, rarest);
    hit.score += 2 * (page === section);
    if (hit.hasAll) hits.push(hit);
    else if (!(scattered.get(page)?.score >= hit.score)) scattered.set(page, hit);
  }
  for (const { section } of hits) scattered.delete(index.pageOf(section));
  return [...hits, ...scattered.values()];
}

function scoreSection(section, found, rarest) {
  const present = found.filter(({ positions }) => positions.has(section));
  const hasAll = present.length === found.length;
  const isWhole = found.every(({ whole }) => whole.has(section));
  const isInTitle = hasAll && found.every(({ positions }) => positions.get(section)[0] < TEXT_START);
  const { position, spread } = closestPlace(section, present, rarest);
  let kind = isWhole ? SCORES.words : SCORES.unfinishedWords;
  if (!hasAll) kind = SCORES.wordsAcrossPage;
  else if (isInTitle) kind = isWhole ? SCORES.titleWords : SCORES.unfinishedTitleWords;
  else if (found.length > 1 && spread === 0) kind = SCORES.phrase;
  // Rare words and those in the title count most, and repeats count less and less.
  let weight = 0, total = 0;
  for (const term of found) {
    const positions = term.positions.get(section) ?? [];
    const count = positions.length;
    weight += term.weight * (count / (count + 2) + (positions[0] < TEXT_START));
    total += term.weight;
  }
  const score = kind + 18 * weight / total + 10 / (1 + spread / 10);
  return { section, position: isInTitle ? undefined : position, hasAll, score };
}

/** The place of the rarest term that has the others nearest. A spread of 0 is the query as typed. */
function closestPlace(section, terms, rarest) {
  let next = 0;
  const offsets = terms.map(({ length }) => (next += length) - length);
  const own = offsets[terms.indexOf(rarest)];
  let best = { spread: Infinity };
  for (const position of rarest.positions.get(section)) {
    const spread = terms.reduce((sum, { positions }, at) =>
      sum + distanceTo(positions.get(section), position - own + offsets[at]), 0);
    if (spread < best.spread) best = { position: spread === 0 ? position - own : position, spread };
    if (spread === 0) break;
  }
  return best;
}

/** What to show for a hit. Its "address" counts from the site's top, and asks the page to mark the words. */
async function describe(index, hit, query) {
  const isInText = hit.position >= TEXT_START;
  const piece = await index.piece(hit.section, isInText ? hit.position : TEXT_START);
  const { text } = piece, tokens = tokensOf(text), at = isInText ? hit.position - piece.start : 0;
  const found = isInText ? tokens[at].start : 0;
  const start = found <= PASSAGE.before ? 0 : tokens.find((token) => token.start >= found - PASSAGE.before).start;
  const end = tokens.find((token) => token.start > found + PASSAGE.after)?.start ?? text.length;
  // A method's signature shows only the last part of its name.
  const lastPart = hit.name && query.includes(".") ? ' "' + nameKey(hit.name).slice(1) + '"' : "";
  const parameters = new URLSearchParams({ highlight: query + lastPart });
  // The next few words tell the page which of the marks to show.
  if (isInText) parameters.set("near", tokens.slice(at, at + 5).map(({ word }) => word).join(" "));
  const anchor = hit.anchor ?? piece.anchor;
  return {
    address: piece.address + "?" + parameters + (anchor && "#" + encodeURIComponent(anchor.toWellFormed?.() ?? anchor)),
    title: hit.name ?? piece.title,
    page: piece.anchor || hit.anchor ? piece.pageTitle : "",
    passage: (start > 0 ? "…" : "") + text.slice(start, end).trim() + (end < text.length ? "…" : ""),
  };
}
`;
