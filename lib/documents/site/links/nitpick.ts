// A project's `nitpick_ignore` and `nitpick_ignore_regex`, which list the dead names not to report.
import { orNothing } from "../../../files/file_error.ts";
import { bareName, domainOf } from "../../links/roles.ts";
import type { ProjectSettings } from "../../sources/project/settings.ts";
import type { CrossReferenceNode } from "../../tree/nodes.ts";

const MAX_PATTERNS = 1000;
const MAX_NAME_LENGTH = 200;
/** The most ways in which a pattern may try to match a name. It allows three `*` or `+`. */
const MAX_WAYS = 4 * MAX_NAME_LENGTH ** 3;

/** A test of whether the settings silence a reference. */
export function nitpickIgnorer(
  settings: ProjectSettings,
): (reference: CrossReferenceNode) => boolean {
  const exact = new Set(settings.nitpick_ignore.map(([role, name]) => `${role} ${name}`));
  const patterns = settings.nitpick_ignore_regex.slice(0, MAX_PATTERNS)
    .map(([role, name]) => [compile(role), compile(name ?? "")]);
  return (reference) => {
    const { role, target } = reference, name = role === "std:option" ? target : bareName(reference);
    const short = role.replace("std:", "");
    const roles = domainOf(role) === "std" ? [short, `std:${short}`] : [role];
    return roles.some((role) =>
      exact.has(`${role} ${name}`) ||
      (name.length <= MAX_NAME_LENGTH &&
        patterns.some(([one, other]) => one?.test(role) && other?.test(name)))
    );
  };
}

/** Undefined for a pattern that is faulty, or that could backtrack for so long as to hang a build. */
function compile(pattern: string): RegExp | undefined {
  const bare = pattern.replace(/\\.|\[\^?\]?(?:\\.|[^\]\\])*(?:\]|$)/gs, "x").replace(
    /\(\?(?::|P<\w+>)/g,
    "(",
  );
  const count = (marks: RegExp, text = bare) => text.match(marks)?.length ?? 0;
  const choices = bare.split(/[()]/).reduce((ways, part) => ways * (count(/\|/g, part) + 1), 1);
  const ways = choices * 2 ** count(/\?/g) * MAX_NAME_LENGTH ** count(/[*+{]/g);
  if (ways > MAX_WAYS || /\)[*+{]/.test(bare)) return undefined;
  return orNothing(() => new RegExp(`^(?:${pattern.replaceAll("(?P<", "(?<")})$`));
}
