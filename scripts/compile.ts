// Builds the two standalone commands in dist/: this system's binaries, or archives for a release.
import { createHash } from "node:crypto";
import { VERSION } from "../lib/version.ts";
import { type Member, tarGz, zip } from "./archive.ts";
import { buildInto } from "./build.ts";
import { LICENCES_FILE } from "./licences.ts";
import { capture, deno, enterProject, fail, NO_PACKAGES } from "./project.ts";

interface Command {
  name: string;
  /** Its file in the bundle. */
  launcher: string;
  permissions: readonly string[];
  /** The files of the bundle's folder that ship beside it. */
  notices: readonly string[];
}

const FILE_ACCESS = ["--allow-read", "--allow-write"];
const COMMANDS: readonly Command[] = [
  { name: "st.extract", launcher: "cli.js", permissions: FILE_ACCESS, notices: [] },
  {
    name: "st.doc",
    launcher: "doc.js",
    // For --serve.
    permissions: [...FILE_ACCESS, "--allow-net=127.0.0.1"],
    notices: [LICENCES_FILE],
  },
];
const BUNDLES = "dist/bundles";

const TARGETS: readonly string[] = ["unknown-linux-gnu", "apple-darwin", "pc-windows-msvc"]
  .flatMap((system) => [`x86_64-${system}`, `aarch64-${system}`]);

const USAGE = `usage: deno task compile [--all | --target TARGET...]
targets: ${TARGETS.join(" ")}`;

const DOWNLOAD_HINT =
  `Deno could not download its base for binaries. To build for this system without it, set
DENO_COMPILER to the path of Deno 1.41.0, which is its own base (see docs/installing.md).`;

interface Compiler {
  program: string;
  targets: readonly string[];
  flags(target: string): string[];
  env?: Record<string, string>;
}

function chooseCompiler(): Compiler {
  const named = Deno.env.get("DENO_COMPILER");
  if (!named) {
    return { program: Deno.execPath(), targets: TARGETS, flags: (to) => [`--target=${to}`] };
  }
  const question =
    "console.log([Deno.version.deno, Deno.build.target, Deno.execPath()].join('\\n'))";
  const answer = capture(named, ["eval", "--no-config", question]).stdout;
  const [version, target, program] = answer.split("\n");
  // A later Deno builds on itself without complaint, but the result is only Deno again.
  if (version !== "1.41.0") {
    fail(`DENO_COMPILER must name Deno 1.41.0, and ${named} is not that`, 2);
  }
  // In that release, syncing a file is unstable.
  return {
    program,
    targets: [target],
    flags: () => ["--unstable-fs"],
    env: { DENORT_BIN: program },
  };
}

function binaryName({ name }: Command, target: string): string {
  return target.includes("windows") ? `${name}.exe` : name;
}

function compile(compiler: Compiler, command: Command, target: string, folder: string): string {
  const { program, flags, env } = compiler;
  const output = `${folder}/${binaryName(command, target)}`;
  const options = [
    ...NO_PACKAGES,
    ...command.permissions,
    "--no-prompt",
    ...flags(target),
    "--no-check",
  ];
  const entry = `${BUNDLES}/${command.launcher}`;
  const { success, stderr } = capture(program, ["compile", ...options, "-o", output, entry], env);
  if (!success) fail(/download/i.test(stderr) ? `${stderr}\n${DOWNLOAD_HINT}` : stderr);
  // Deno 1.41 leaves it writable by everyone.
  if (Deno.build.os !== "windows") Deno.chmodSync(output, 0o755);
  return output;
}

/** Returns the archive's line for SHA256SUMS. */
function writeArchive(compiler: Compiler, command: Command, target: string): string {
  const binary = Deno.readFileSync(compile(compiler, command, target, BUNDLES));
  const manual = new TextEncoder().encode(
    deno("run", ...NO_PACKAGES, `${BUNDLES}/${command.launcher}`, "--man"),
  );
  const members: Member[] = [
    { name: binaryName(command, target), mode: 0o755, content: binary },
    { name: `${command.name}.1`, mode: 0o644, content: manual },
    { name: "LICENSE", mode: 0o644, content: Deno.readFileSync("LICENSE") },
    ...command.notices.map((name) => ({
      name,
      mode: 0o644,
      content: Deno.readFileSync(`${BUNDLES}/${name}`),
    })),
  ];
  const isZip = target.includes("windows");
  const name = `${command.name}-${VERSION}-${target}.${isZip ? "zip" : "tar.gz"}`;
  const archive = isZip ? zip(members) : tarGz(members);
  Deno.writeFileSync(`dist/${name}`, archive);
  console.log(`dist/${name}`);
  return `${createHash("sha256").update(archive).digest("hex")}  ${name}\n`;
}

function targetsToArchive([option, ...rest]: readonly string[]): readonly string[] {
  if (option === undefined) return [];
  if (option === "--all" && rest.length === 0) return TARGETS;
  const areTargets = rest.length > 0 && rest.every((target) => TARGETS.includes(target));
  return option === "--target" && areTargets ? rest : fail(USAGE, 2);
}

const targets = targetsToArchive(Deno.args);
const compiler = chooseCompiler();
if (!targets.every((target) => compiler.targets.includes(target))) {
  fail(`DENO_COMPILER builds only ${compiler.targets}; unset it to build other targets`, 2);
}
enterProject();
await buildInto(BUNDLES);
addEventListener("unload", () => Deno.removeSync(BUNDLES, { recursive: true }));
if (targets.length === 0) {
  for (const command of COMMANDS) {
    console.log(compile(compiler, command, Deno.build.target, "dist"));
  }
} else {
  const sums = targets.flatMap((target) =>
    COMMANDS.map((command) => writeArchive(compiler, command, target))
  );
  Deno.writeTextFileSync("dist/SHA256SUMS", sums.join(""));
  console.log("dist/SHA256SUMS");
}
