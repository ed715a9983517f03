// The readers that a plain reStructuredText file has no use for. A run with only such files does not
// load them, and so starts sooner.
import { parseEpytext, parsePlainText } from "../markup/epytext/mod.ts";
import { parseZope } from "../markup/zope/neutral.ts";
import { findPythonObject } from "../python/read/find_object.ts";
import { readFields } from "./markdown_page.ts";
import { readRecord } from "./record/read.ts";

export const OTHER_READERS = {
  parseZope,
  parseEpytext,
  parsePlainText,
  readRecord,
  readFields,
  findPythonObject,
};

export type OtherReaders = typeof OTHER_READERS;
