// extract and print against JSON, and extract against the parsers of other formats.
import assert from "node:assert/strict";
import dotenv from "dotenv";
import ini from "ini";
import * as jsYaml from "js-yaml";
import * as toml from "smol-toml";
import * as yaml from "yaml";
import { extract, type Fields, print } from "../../mod.ts";
import { figure, interleave, medianRatio, printTable } from "./measure.ts";
import { article, config, keys, loose, transcript, type Workload } from "./workloads.ts";

const ROUNDS = 15;
const encoder = new TextEncoder(), decoder = new TextDecoder();

function block(line: string): Workload {
  const body = `${line}\n`.repeat(20_000) + line;
  return { text: `BODY: """\n${body}\n"""\n`, data: { BODY: body } };
}

/** The last three are where a plain search for `"""`, CR or LF would crawl. */
const INPUTS: Record<string, () => Workload> = {
  config,
  article,
  keys,
  transcript,
  loose,
  quotes: () => block('"id", "name", "a ""b"" c", "", "d", "e", "f", "g", "h", "i", "j", "k"'),
  malayalam: () => block("കടലിലെ വേലിയേറ്റം ദിവസവും രണ്ടു തവണ വരുന്നു. ".repeat(2).trim()),
  gurmukhi: () => block("ਸਮੁੰਦਰ ਵਿੱਚ ਹਰ ਰੋਜ਼ ਦੋ ਵਾਰ ਜਵਾਰ ਆਉਂਦਾ ਹੈ. ".repeat(2).trim()),
};

function lines(data: Fields, line: (key: string, value: string) => string): string {
  return Object.entries(data).map(([key, value]) => line(key, value) + "\n").join("");
}

const yamlOf = (data: Fields): string =>
  lines(
    data,
    (key, value) =>
      value.includes("\n") ? `${key}: |-\n${value.replace(/^/gm, "  ")}` : `${key}: ${value}`,
  );

/** Each format as a person would write it: long values verbatim where it has a way. */
const PEERS: Record<string, { write: (data: Fields) => string; read: (text: string) => unknown }> =
  {
    "smol-toml": {
      write: (data) =>
        lines(
          data,
          (key, value) =>
            value.includes("\n") ? `${key} = '''\n${value}'''` : `${key} = "${value}"`,
        ),
      read: (text) => toml.parse(text),
    },
    "js-yaml": { write: yamlOf, read: (text) => jsYaml.load(text) },
    // Its check for repeated keys is quadratic, and would take minutes.
    "yaml": { write: yamlOf, read: (text) => yaml.parse(text, { uniqueKeys: false }) },
    "dotenv": {
      write: (data) =>
        lines(data, (key, value) => value.includes("\n") ? `${key}='${value}'` : `${key}=${value}`),
      read: (text) => dotenv.parse(text),
    },
    "ini": { write: (data) => ini.stringify(data), read: (text) => ini.parse(text) },
  };

/** V8 may put off joining the parts of a string until it is used, so each reader's long values are. */
function reader(read: () => unknown, data: Fields): () => unknown {
  const longKeys = Object.keys(data).filter((key) => data[key].length > 1000);
  const work = (): Fields => {
    const fields = read() as Fields;
    for (const key of longKeys) fields[key].indexOf(" ");
    return fields;
  };
  const result = work();
  const entries = Object.entries(result).filter(([key]) => !/^_(COMMENT_\d+|ERRORS_)$/.test(key));
  assert.ok(JSON.stringify(entries) === JSON.stringify(Object.entries(data)), "a wrong result");
  return work;
}

function measure({ text, data }: Workload, withPeers: boolean): Map<string, string> {
  const bytes = encoder.encode(text), crlf = encoder.encode(text.replaceAll("\n", "\r\n"));
  const json = encoder.encode(JSON.stringify(data));
  const bare = { comments: false, errors: false };
  const results = new Map<string, string>();
  const race = (baseline: () => unknown, contestants: Record<string, () => unknown>): void => {
    const [base, ...times] = interleave([baseline, ...Object.values(contestants)], ROUNDS);
    Object.keys(contestants).forEach((name, index) =>
      results.set(name, figure(medianRatio(times[index], base)))
    );
  };

  const parseJson = reader(() => JSON.parse(decoder.decode(json)), data);
  race(parseJson, {
    "`extract(bytes)`, comments and errors off": reader(() => extract(bytes, bare), data),
    "the same with CRLF": reader(() => extract(crlf, bare), data),
    "`extract(bytes)`, default options": reader(() => extract(bytes), data),
  });
  const printed = print(data);
  assert.ok(JSON.stringify(extract(printed)) === JSON.stringify(data), "print is wrong");
  race(() => encoder.encode(JSON.stringify(data)), {
    "`print`, encoded to UTF-8": () => encoder.encode(print(data)),
    // Any printer joins its values to something, and V8 copies a joined string to encode it.
    "of which copying and encoding alone": () => encoder.encode("\n" + printed),
  });
  if (!withPeers) return results;

  const peers: Record<string, () => unknown> = {};
  for (const [name, { write, read }] of Object.entries(PEERS)) {
    const input = encoder.encode(write(data));
    results.set(name, "fails");
    try {
      peers[name] = reader(() => read(decoder.decode(input)), data);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  race(parseJson, peers);
  return results;
}

export function benchLibrary(withPeers: boolean): void {
  const columns = Object.values(INPUTS).map((make) => measure(make(), withPeers));
  const rows = [...columns[0].keys()].map((
    name,
  ) => [name, ...columns.map((column) => column.get(name)!)]);
  printTable(["Time ÷ JSON's", ...Object.keys(INPUTS)], rows);
}
