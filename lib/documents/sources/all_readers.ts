// Every dialect's reader, for the synchronous callers that can't wait for `loadReaders`.
import { parseEpytext, parsePlainText } from "../markup/epytext/mod.ts";
import { readTree } from "../markup/read.ts";
import { RST } from "../markup/rst/grammar.ts";
import { parseZope } from "../markup/zope/neutral.ts";
import { findPythonObject } from "../python/read/find_object.ts";
import { readFields } from "./markdown_page.ts";
import { readRecord } from "./record/read.ts";

export const ALL_READERS = {
  readTree,
  RST,
  parseZope,
  parseEpytext,
  parsePlainText,
  readRecord,
  readFields,
  findPythonObject,
};

/** The readers that a run has loaded. */
export type Readers = Partial<typeof ALL_READERS>;
