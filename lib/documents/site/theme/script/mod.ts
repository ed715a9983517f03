// The script of every site. Its parts are strings, so that they ship wherever the modules do.
import { ARCHIVE } from "./archive.ts";
import { CODE } from "./code.ts";
import { COLOURS } from "./colours.ts";
import { FOUND_WORDS } from "./found_words.ts";
import { HELPERS } from "./helpers.ts";
import { SEARCH_BOX_SCRIPT } from "./search_box.ts";
import { SEARCH_INDEX } from "./search_index.ts";
import { SEARCH_RANKING } from "./search_ranking.ts";
import { SEARCH_WORDS } from "./search_words.ts";
import { SIDEBARS } from "./sidebars.ts";
import { TABS } from "./tabs.ts";

/** The parts share one scope. What they pass to `onReady` runs in this order. */
const PARTS = [
  HELPERS,
  COLOURS,
  CODE,
  TABS,
  SIDEBARS,
  SEARCH_WORDS,
  SEARCH_INDEX,
  SEARCH_RANKING,
  SEARCH_BOX_SCRIPT,
  FOUND_WORDS,
  ARCHIVE,
];

/** A classic script, because browsers refuse modules on `file://`. */
export const SCRIPT: string = `// The pages can be read without this script.
"use strict";
(() => {${PARTS.join("")}})();
`;
