// Runs the search of a site's script without a browser.
import { COUNT_WHILE } from "../../../lib/documents/site/theme/script/helpers.ts";
import { SEARCH_INDEX } from "../../../lib/documents/site/theme/script/search_index.ts";
import { SEARCH_RANKING } from "../../../lib/documents/site/theme/script/search_ranking.ts";
import { SEARCH_WORDS } from "../../../lib/documents/site/theme/script/search_words.ts";

export const script = new Function(
  `${COUNT_WHILE}${SEARCH_WORDS}${SEARCH_INDEX}${SEARCH_RANKING}
  return { openIndex, search, describe, wordsOf, nameKey };`,
)();

/** Opens the index of a site, given as its files' text. `loaded` gets the size of each file read. */
export function openIndex(site, loaded = []) {
  return script.openIndex((address) => {
    const text = site[`st-doc/search/${address.split("?")[0]}`];
    loaded.push(new TextEncoder().encode(text).length);
    const call = new Function("stDocSearch", `return ${text}`);
    return Promise.resolve(call((data, version) => ({ version, data })));
  });
}

/** The first results for a query. Each has its `place` as a page and anchor, without the query. */
export async function resultsFor(site, query, { count = Infinity, loaded } = {}) {
  const index = await openIndex(site, loaded);
  const hits = (await script.search(index, query)).slice(0, count);
  const results = await Promise.all(hits.map((hit) => script.describe(index, hit, query)));
  return results.map((result) => ({ ...result, place: result.address.replace(/\?[^#]*/, "") }));
}

export async function placesFor(site, query) {
  return (await resultsFor(site, query)).map(({ place }) => place);
}
