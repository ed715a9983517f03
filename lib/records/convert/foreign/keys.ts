// The key that stands for a foreign name.
import { isKey, KEY_HINT } from "../../format/syntax.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { limitError, MAX_KEY_LENGTH } from "../../../text/limits.ts";
import { quote } from "../../../text/wording.ts";

let notInKey: RegExp | undefined;

/**
 * Each run of characters that a key can't hold becomes one `_`, or is dropped at either end, and a
 * leading digit gains a `_`. The result is empty for a name of nothing but such characters.
 */
export function keyFor(name: string): string {
  if (name.length > MAX_KEY_LENGTH) throw limitError("key");
  if (isKey(name)) return name;
  // Built on first use, since most files never need the Unicode tables.
  notInKey ??= new RegExp("\\P{XID_Continue}+", "u");
  const key = name.split(notInKey).filter((word) => word !== "").join("_");
  return key === "" || isKey(key) ? key : "_" + key;
}

/** Gives the names of one record their keys, refusing two names that become one key. */
export class KeyNames {
  readonly #names = new Map<string, string>();

  /** Takes `key` for `name`, and returns it. */
  claim(name: string, key: string = keyFor(name)): string {
    if (key === "") {
      const reason = `no key can be made of the name ${quote(name)}`;
      throw new StructuredTextError("invalid-key", reason, { hint: KEY_HINT });
    }
    if (key.length > MAX_KEY_LENGTH) throw limitError("key");
    const other = this.#names.get(key) ?? name;
    if (other !== name) {
      const reason = `${quote(other)} and ${quote(name)} would both be the key ${quote(key)}`;
      throw new StructuredTextError("invalid-key", reason, { hint: "rename one of them" });
    }
    this.#names.set(key, name);
    return key;
  }
}
