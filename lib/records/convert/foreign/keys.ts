// Keeps the keys that are made of foreign names apart.
import { KEY_HINT, keyFor } from "../../format/syntax.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { limitError, MAX_KEY_LENGTH } from "../../../text/limits.ts";
import { quote } from "../../../text/wording.ts";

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
