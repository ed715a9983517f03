// The limits that keep the time and memory for a document in step with its length.

/** How deep blocks, included files and substitutions may nest. */
export const MAX_DEPTH = 50;
/** How many characters a document may repeat: this many, and ten for each that it has. */
export const BASE_ALLOWANCE = 2_000_000;
export const ALLOWANCE_PER_CHARACTER = 10;
/** The limit on the name of an object or a scope, which is repeated in every name within it. */
export const MAX_SCOPE_LENGTH = 1000;
/** What a repeated node counts as, in characters. */
export const NODE_COST = 20;
/** The limit on punctuation and line ends in a file. Each can make nodes, which must fit in memory. */
const MAX_SIGNS = 3_000_000;
export const TOO_MANY_SIGNS = "there are more signs and line ends than the limit of 3,000,000";

export function hasTooManySigns(text: string): boolean {
  if (text.length <= MAX_SIGNS) return false;
  const sign = /[!-/:-@[-`{-~\t\n\r\x85\u2028\u2029•‣⁃]/g;
  let count = 0;
  while (count <= MAX_SIGNS && sign.test(text)) count++;
  return count > MAX_SIGNS;
}
