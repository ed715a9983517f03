// The file functions of the installed package, on Node and Bun. They work in the current folder.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { extract, extractFile, print, printFile } from "@structuredtext/st";
import { failureOf, same } from "./run_checks.ts";
import { FIELDS, TEXT, utf16 } from "./text_checks.ts";

const textOf = (path) => fs.readFileSync(path, "utf8");

/** Runs `work` as if on Windows, with some of `node:fs` replaced. */
async function asOnWindows(replaced, work) {
  const real = Object.getOwnPropertyDescriptor(globalThis, "process");
  const value = { platform: "win32", getBuiltinModule: () => ({ ...fs, ...replaced }) };
  Object.defineProperty(globalThis, "process", { value, configurable: true });
  try {
    return await work();
  } finally {
    Object.defineProperty(globalThis, "process", real);
  }
}

function refusal(code) {
  throw Object.assign(new Error(`${code}: refused, in a test`), { code });
}

export const FILE_CHECKS = {
  async "a file of many chunks is written and read back, by path and by URL"() {
    const fields = { ...FIELDS, LONG: "é🌊\n".repeat(200_000) + "end" };
    await printFile(pathToFileURL("100% é #1.st"), fields);
    same(await extractFile("100% é #1.st"), fields);
    same(await extractFile(pathToFileURL("100% é #1.st"), { keys: ["TITLE"] }), {
      TITLE: FIELDS.TITLE,
    });
  },
  async "a file's encoding is detected"() {
    fs.writeFileSync("wide.st", utf16("\ufeff" + TEXT, true));
    same(await extractFile("wide.st"), FIELDS);
    fs.writeFileSync("narrow.st", "A: \x805\n", "latin1");
    same((await extractFile("narrow.st")).A, "€5");
  },
  async "legacy encodings read as the standard says, or are refused"() {
    const read = (encoding, ...bytes) =>
      extract(Uint8Array.of(0x41, 0x3a, ...bytes), { encoding }).A;
    same(read("koi8-u", 0xae, 0xbe), "ўЎ");
    same(read("windows-1255", 0xca), "\u05ba");
    same([read("ibm866", 0x7f), read("shift_jis", 0x7f)], ["\x7f", "\x7f"]);
    same([read("gbk", 0xa2, 0xe3), read("big5", 0xf9, 0xfe)], ["€", "\uffed"]);
    same(read("euc-kr", 0xb0, 0xa1), "가");
    for (
      const [encoding, bytes, meant] of [["euc-kr", [0x8c, 0x63], "똠"], [
        "big5",
        [0x88, 0x62],
        "Ê\u0304",
      ]]
    ) {
      if (new TextDecoder(encoding).decode(Uint8Array.from(bytes)) === meant) {
        same(read(encoding, ...bytes), meant);
      } else {
        const { code, hint } = await failureOf(() => read(encoding, ...bytes));
        same([code, hint.startsWith("this runtime reads only part")], ["bad-encoding", true]);
      }
    }
  },
  async "a write goes through a link, and keeps mode and owner"() {
    fs.writeFileSync("target.st", "OLD: 1\n");
    fs.chmodSync("target.st", 0o640);
    if (process.getuid() === 0) fs.chownSync("target.st", 1234, 5678);
    fs.symlinkSync("target.st", "link.st");
    const before = fs.statSync("target.st");
    await printFile("link.st", FIELDS);
    const { mode, uid, gid } = fs.statSync("target.st");
    same([mode, uid, gid], [before.mode, before.uid, before.gid]);
    same([fs.readlinkSync("link.st"), textOf("target.st")], ["target.st", print(FIELDS)]);
  },
  async "a link to nothing gets its target"() {
    fs.symlinkSync("new.st", "dangling.st");
    await printFile("dangling.st", FIELDS);
    same(textOf("new.st"), print(FIELDS));
  },
  async "a named pipe is written to and read, not replaced"() {
    execFileSync("mkfifo", ["in.pipe", "out.pipe"]);
    const copied = once(
      spawn("sh", ["-c", "cat in.pipe > out.pipe"], { stdio: "ignore" }),
      "close",
    );
    const [fields] = await Promise.all([extractFile("out.pipe"), printFile("in.pipe", FIELDS)]);
    await copied;
    same([fields, fs.statSync("in.pipe").isFIFO()], [FIELDS, true]);
  },
  async "a path that can't be used gives one plain line"() {
    const missing = await failureOf(() => extractFile("absent.st"));
    same([missing.code, missing.message], [
      "file",
      "absent.st: can't read: no such file or directory",
    ]);
    same((await failureOf(() => extractFile("."))).code, "file");
    same((await failureOf(() => printFile("absent/out.st", FIELDS))).code, "file");
  },
  async "a URL that names no local path is refused"() {
    for (const url of ["file://elsewhere/a.st", "file:///%FF.st", "data:,A"]) {
      same((await failureOf(() => extractFile(new URL(url)))).code, "invalid-input");
    }
  },
  async "as on Windows, URLs name drives and shares"() {
    const opened = [];
    await asOnWindows({ open: (path) => (opened.push(path), refusal("ENOENT")) }, async () => {
      for (const url of ["file:///C:/My%20Notes/a.st", "file://server/share/a.st"]) {
        await failureOf(() => extractFile(new URL(url)));
      }
    });
    same(opened, ["C:\\My Notes\\a.st", "\\\\server\\share\\a.st"]);
  },
  async "as on Windows, a busy file is waited for, and no mode or owner is set"() {
    fs.writeFileSync("busy.st", "OLD: 1\n");
    let tries = 0;
    await asOnWindows({
      renameSync: (from, to) => ++tries < 3 ? refusal("EPERM") : fs.renameSync(from, to),
      chmodSync: () => refusal("ENOSYS"),
      chownSync: () => refusal("ENOSYS"),
    }, () => printFile("busy.st", FIELDS));
    same([tries, textOf("busy.st")], [3, print(FIELDS)]);
  },
  async "as on Windows, a file that stays busy is left as it was"() {
    fs.mkdirSync("held");
    fs.writeFileSync("held/a.st", "OLD: 1\n");
    const write = () => failureOf(() => printFile("held/a.st", FIELDS));
    same((await asOnWindows({ renameSync: () => refusal("EBUSY") }, write)).code, "file");
    same([fs.readdirSync("held"), textOf("held/a.st")], [["a.st"], "OLD: 1\n"]);
  },
};
