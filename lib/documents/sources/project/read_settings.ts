// Turns the names that `conf.py` sets, and those that `-D` gives, into the record of settings.
import { invalidOption } from "../../../text/arguments.ts";
import { nearest } from "../../../text/nearest.ts";
import { quote } from "../../../text/wording.ts";
import { Doubtful, PartialText, Unknown, type Value } from "./conf/values.ts";
import { bounded, type Setting } from "./setting_kinds.ts";
import { type ProjectSettings, type SettingName, SETTINGS } from "./settings.ts";

/** Other names under which Sphinx takes a setting. */
const ALIASES = new Map<string, SettingName>([["master_doc", "root_doc"]]);
/** Settings whose gaps change little, and draw no message. */
const MINOR = /^(?:suppress_warnings|nitpick_ignore.*|autodoc_mock_imports)$/;

/** A setting that could not be worked out, under the name that `conf.py` gives it. */
export interface Gap {
  name: string;
  /** Whether the rest of it is used. */
  isPartial: boolean;
}

export function readSettings(
  names: ReadonlyMap<string, Value>,
): { settings: ProjectSettings; gaps: Gap[] } {
  const gaps: Gap[] = [];
  const entries = Object.entries<Setting<unknown>>(SETTINGS).map(([key, { convert, fallback }]) => {
    const alias = [...ALIASES].find(([, standard]) => standard === key)?.[0];
    const name = names.has(key) ? key : alias ?? key, value = names.get(name);
    if (value === undefined) return [key, fallback];
    let isWhole = !(value instanceof Unknown);
    const converted = convert(bounded(knownPart(value, key)), () => isWhole = false);
    const isPartial = converted !== undefined;
    // An extension that may be missing from a list is nearly always one that only a run could use.
    const matters = !MINOR.test(key) && !(key === "extensions" && isPartial);
    if (matters && !(isPartial && isWhole)) {
      gaps.push({ name, isPartial });
    }
    return [key, converted === undefined ? fallback : converted];
  });
  return { settings: Object.fromEntries(entries), gaps };
}

function knownPart(value: Value, name: string): Value {
  if (value instanceof Doubtful) value = value.earlier;
  // These hold many definitions, and one that is unknown should not take the others with it.
  return value instanceof PartialText && name.startsWith("rst_") ? value.text : value;
}

/**
 * Applies `-D NAME=VALUE`, or `-D NAME.KEY=VALUE` for a dictionary. `onUnknown` hears of a name that
 * is neither a setting nor in `conf.py`.
 */
export function applyDefinitions(
  names: Map<string, Value>,
  definitions: Readonly<Record<string, string>>,
  onUnknown: (message: string, hint?: string) => void,
): void {
  for (const [typed, text] of Object.entries(definitions)) {
    if (typeof text !== "string") throw invalidOption(`define.${typed}`, "a string", text);
    const [given, ...keys] = typed.split("."), name = ALIASES.get(given) ?? given;
    if (!Object.hasOwn(SETTINGS, name)) {
      const meant = nearest(name, Object.keys(SETTINGS));
      const hint = meant && `did you mean ${quote(meant)}?`;
      if (!names.has(name)) onUnknown(`the setting ${quote(name)} has no effect here`, hint);
      names.set(name, text === "0" ? 0 : text);
      continue;
    }
    const { parse, convert }: Setting<unknown> = SETTINGS[name as SettingName];
    const old = names.get(name), entries = old instanceof Map ? [...old] : [];
    const known = entries.filter((entry) => !entry.some((one) => one instanceof Unknown));
    const value = keys.length > 0 ? new Map([...known, [keys.join("."), text]]) : parse(text);
    if (convert(value, () => {}) === undefined) {
      throw invalidOption(name, "a value that Sphinx takes for it", text);
    }
    names.set(name, value);
  }
}
