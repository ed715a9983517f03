import { fileURLToPath } from "node:url";
import { concatBytes } from "../lib/text/decoder.ts";

export const ROOT = fileURLToPath(new URL("../", import.meta.url));
export const WINDOWS = Deno.build.os === "windows";
/** Whether the tests may use the loopback address. The `test` task allows it. */
export const CAN_SERVE =
  Deno.permissions.querySync({ name: "net", host: "127.0.0.1" }).state === "granted";
/** Property tests are seeded, so that a failure comes again. */
export const SEEDED = { seed: 20240301, numRuns: 500 };

export const utf8 = (text) => new TextEncoder().encode(text);
export const fromUtf8 = (bytes) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
/** Bytes spelled as a string of characters below U+0100. */
export const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

export function utf16(text, littleEndian = true) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) {
    view.setUint16(at * 2, text.charCodeAt(at), littleEndian);
  }
  return new Uint8Array(view.buffer);
}

const asBytes = (content) => typeof content === "string" ? utf8(content) : content;

const COMMANDS = {
  "st.extract": { variable: "ST_EXTRACT", launcher: "cli.ts", folder: "extract" },
  "st.doc": { variable: "ST_DOC", launcher: "doc.ts", folder: "doc" },
};

/** The command line that starts a command: the binary in ST_EXTRACT or ST_DOC, or its source. */
export function commandLine(permissions = "-RW", command = "st.extract") {
  const { variable, launcher } = COMMANDS[command];
  const binary = Deno.env.get(variable);
  return binary
    ? [binary]
    : [Deno.execPath(), "run", "--no-prompt", ...[permissions].flat(), ROOT + launcher];
}

export function start([program, ...args], options = {}) {
  const streams = { stdin: "piped", stdout: "piped", stderr: "piped" };
  return new Deno.Command(program, { args, ...streams, ...options }).spawn();
}

export async function runProgram(line, { stdin = "", ...options } = {}) {
  const child = start(line, options);
  const writer = child.stdin.getWriter();
  // The program may exit without reading.
  const fed = writer.write(asBytes(stdin)).then(() => writer.close()).catch(() => {});
  const { code, stdout, stderr } = await child.output();
  await fed;
  return { status: code, bytes: stdout, stdout: fromUtf8(stdout), stderr: fromUtf8(stderr) };
}

export function runChild(args, { command, ...options } = {}) {
  return runProgram([...commandLine("-RW", command), ...args], options);
}

/** Runs a command in this process. `streams` replaces any of its standard streams. */
export async function run(args, options = {}) {
  const { command = "st.extract", stdin = "", cwd = Deno.cwd(), streams = {} } = options;
  const { main } = await import(`../lib/commands/${COMMANDS[command].folder}/main.ts`);
  let input = asBytes(stdin), stderr = "";
  const output = [], home = Deno.cwd();
  Deno.chdir(cwd);
  try {
    const status = await main(args, {
      read(buffer) {
        const part = input.subarray(0, buffer.length);
        buffer.set(part);
        input = input.subarray(part.length);
        return part.length;
      },
      write: (bytes) => output.push(bytes),
      writeError: (text) => stderr += text,
      terminalWidth: () => undefined,
      errorsGoToTerminal: () => false,
      ...streams,
    });
    const bytes = concatBytes(output);
    return { status, bytes, stdout: fromUtf8(bytes), stderr };
  } finally {
    Deno.chdir(home);
  }
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    Deno.mkdirSync(`${folder}/${name}`.replace(/\/[^/]*$/, ""), { recursive: true });
    Deno.writeFileSync(`${folder}/${name}`, asBytes(content));
  }
}

/** The bytes of every file below a folder, by relative path. */
export function readFiles(folder, prefix = "") {
  const files = {};
  const entries = [...Deno.readDirSync(folder)].sort((one, other) =>
    one.name < other.name ? -1 : 1
  );
  for (const { name, isDirectory } of entries) {
    if (isDirectory) Object.assign(files, readFiles(`${folder}/${name}`, `${prefix}${name}/`));
    else files[prefix + name] = Deno.readFileSync(`${folder}/${name}`);
  }
  return files;
}

export async function inFolder(files, work) {
  // With a hyphen, the name can never by chance be taken for a Python package's.
  const folder = Deno.makeTempDirSync({ prefix: "st-" });
  try {
    writeFiles(folder, files);
    return await work(folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

export function hasProgram(name) {
  try {
    return !WINDOWS &&
      new Deno.Command("sh", { args: ["-c", `command -v ${name}`] }).outputSync().success;
  } catch {
    return false;
  }
}

/** A command line as a POSIX shell must be given it. */
export function shellWords(words) {
  return words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
}
