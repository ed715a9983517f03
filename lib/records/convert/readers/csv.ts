import { textReader } from "../foreign/reader.ts";
import type { RecordReader } from "../reading.ts";
import { readTable, takeLayout } from "../spreadsheet/read_table.ts";

export const read: RecordReader = textReader((window, request) =>
  readTable(window, takeLayout(window, ",", request), request)
);
