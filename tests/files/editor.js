// editor.js PATH KEY [HOW]: sets KEY by editFile, on any runtime. With HOW, it says when it has the
// turn, and then, in its first try only, keeps it: by `waiting` or by `stalling` for six seconds.
import process from "node:process";
import { editFile } from "@structuredtext/st";

const HOLD = 6000;
const [path, key, how] = process.argv.slice(2);
let tries = 0;

await editFile(path, async (document) => {
  document.set(key, "1");
  if (how === undefined || tries++ > 0) return;
  await new Promise((resolve) => process.stdout.write("holding\n", resolve));
  if (how === "stalling") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, HOLD);
  else await new Promise((resolve) => setTimeout(resolve, HOLD));
});
if (how !== undefined) console.log(`tries: ${tries}`);
