// Lets a program's own function edit one file in place.
import type { StructuredTextDocument } from "../edit/document.ts";
import { updateFile } from "../../files/update.ts";
import { fileInput } from "../query/inputs.ts";
import type { Scope } from "../query/scope.ts";
import { withPlace } from "../../text/error.ts";
import { openDocument } from "./documents.ts";
import { Editor, type WriteBackOptions } from "./editor.ts";

/** Tells whether the file changed. The scope has no inputs, and only says how to read. */
export async function editOneFile(
  scope: Scope,
  path: string,
  change: (document: StructuredTextDocument) => unknown,
  onWait: WriteBackOptions["onWait"],
): Promise<boolean> {
  const input = fileInput(path);
  const editor = await Editor.create(scope);
  try {
    return await updateFile(path, async (chunks) => {
      const file = await openDocument(scope, input, chunks);
      if (!await editor.picks(input, file)) return undefined;
      await change(file.document);
      return file.document.toString() === file.text ? undefined : file.document.toBytes();
    }, { onWait: () => onWait?.(path) });
  } catch (error) {
    throw withPlace(error, { source: path });
  }
}
