// Gives each edit of a command line its value.
import { checkEdits, type Edit } from "../../records/archive/edits.ts";
import { statOrNothing } from "../../files/walk.ts";
import { fileInput, namesStandardInput, STANDARD_INPUT } from "../../records/query/inputs.ts";
import type { Scope } from "../../records/query/scope.ts";
import { StructuredTextError } from "../../text/error.ts";
import { normalizeLineEnds, withoutLastLineEnd } from "../../text/lines.ts";
import type { EditRequest } from "./request.ts";

export function withValues(requests: readonly EditRequest[], scope: Scope): Edit[] {
  const edits = requests.map((edit): Edit => {
    if (edit.kind === "unset" || edit.kind === "rename") return edit;
    if (edit.kind !== "set-file") return { ...edit, value: normalizeLineEnds(edit.value) };
    const value = normalizeLineEnds(readValue(edit.key, edit.path, scope));
    return { kind: "set", key: edit.key, value };
  });
  checkEdits(edits, scope.settings.force);
  return edits;
}

/** A file's text less its last line end, which undoes the one that `-r` adds. */
function readValue(key: string, path: string, scope: Scope): string {
  const input = namesStandardInput(path) ? STANDARD_INPUT : fileInput(path);
  // --encoding applies to the files being edited, so this one's is always detected.
  const text = scope.decode(input, scope.chunks(input), undefined).text.replace(/^\ufeff/, "");
  const isPipe = input.isStandardInput || statOrNothing(path)?.isFile === false;
  if (text === "" && isPipe && path !== "/dev/null") {
    const reason = `nothing came for ${key}${
      scope.settings.force ? "" : ", so nothing was changed"
    }`;
    const hint = `an earlier command may have failed; to empty the value, write --set ${key}=`;
    scope.refuse(
      new StructuredTextError("empty-input", reason, { source: input.source.name, hint }),
    );
  }
  return withoutLastLineEnd(text);
}
