import { fuzzOnce, loadTargets } from "./fuzz.ts";

for (const target of await loadTargets()) {
  Deno.test(`fuzz: mutated input does not break ${target.name}`, async () => {
    for (let seed = 0; seed < target.runs; seed++) await fuzzOnce(target, seed);
  });
}
