// deno task fuzz [SECONDS] [FIRST_SEED] [AREA...]
import { fuzzOnce, loadTargets } from "./fuzz.ts";

const [seconds = 180, first = 1000] = Deno.args.slice(0, 2).map(Number);
const targets = await loadTargets(Deno.args.slice(2));
let seed = first, finds = 0;
for (const end = Date.now() + seconds * 1000; Date.now() < end && finds < 10; seed++) {
  for (const target of targets) {
    await fuzzOnce(target, seed).catch((error) => {
      finds++;
      console.error(`${error.message}\n${error.cause}\n`);
    });
  }
}
console.log(`seeds ${first} to ${seed - 1}, each on ${targets.length} readers: ${finds} finds`);
Deno.exit(finds > 0 ? 1 : 0);
