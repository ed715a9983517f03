import { commandLine, hasProgram, runProgram, WINDOWS } from "../support.ts";

const IS_ROOT = !WINDOWS &&
  new TextDecoder().decode(new Deno.Command("id", { args: ["-u"] }).outputSync().stdout) === "0\n";

/** Whether a command can be run here that has to obey the modes of files and folders. */
export const CAN_OBEY_MODES = !WINDOWS && (!IS_ROOT || hasProgram("setpriv"));

/** Runs st.extract. Root obeys a file's mode only once it has given up the right not to. */
export function runObeyingModes(args, cwd, permissions = "-RW") {
  const obeying = IS_ROOT ? ["setpriv", "--bounding-set=-dac_override"] : [];
  return runProgram([...obeying, ...commandLine(permissions), ...args], { cwd });
}
