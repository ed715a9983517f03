// What the build scripts share.
import { fileURLToPath } from "node:url";

/** Makes the project's root the working folder, with a dist/ in it. */
export function enterProject(): void {
  Deno.chdir(fileURLToPath(new URL("../", import.meta.url)));
  Deno.mkdirSync("dist", { recursive: true });
}

export function fail(message: string, status = 1): never {
  console.error(message);
  Deno.exit(status);
}

/** Runs a program to its end, and keeps what it prints. */
export function capture(
  program: string,
  args: string[],
  env: Record<string, string> = {},
): { success: boolean; stdout: string; stderr: string } {
  try {
    const { success, stdout, stderr } = new Deno.Command(program, { args, env }).outputSync();
    const decoder = new TextDecoder();
    return { success, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
  } catch (error) {
    return fail(`can't run ${program}: ${error instanceof Error ? error.message : error}`);
  }
}

/** With the lock file, Deno would download the tests' packages too, and put them in a binary. */
export const NO_CONFIG: readonly string[] = ["--no-config", "--no-lock"];
export const NO_PACKAGES: readonly string[] = [...NO_CONFIG, "--no-npm", "--no-remote"];

/** Runs this Deno, and returns what it prints. */
export function deno(...args: string[]): string {
  const { success, stdout, stderr } = capture(Deno.execPath(), args);
  return success ? stdout : fail(stderr);
}

/** The path of every file below a folder, in order. */
export function filesBelow(folder: string): string[] {
  return [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) =>
    isDirectory ? filesBelow(`${folder}/${name}`) : [`${folder}/${name}`]
  ).sort();
}
