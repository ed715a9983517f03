// Opens a file for editing, in whichever format its metadata is.
import { INPUT_FORMATS, type InputFormat } from "../convert/input_formats.ts";
import { hasFrontMatter } from "../convert/page_kind.ts";
import type { MetadataDocument } from "../convert/reading.ts";
import { EditableDocument } from "../edit/document.ts";
import type { Input } from "../query/inputs.ts";
import type { Scope } from "../query/scope.ts";
import { inSource, StructuredTextError } from "../text/error.ts";

export type OpenedDocument = EditableDocument | MetadataDocument;

export interface OpenedFile {
  document: OpenedDocument;
  /** The text before any edit. */
  text: string;
  /** The format that it is taken to be in. */
  format: InputFormat;
}

export function checkEditableFormat({ format, options }: Scope): void {
  if (format === INPUT_FORMATS.st || format.loadEditor !== undefined) return;
  throw new StructuredTextError(
    "invalid-option",
    `${options.from} files can't be edited in place`,
    {
      hint: "edit the records on their way to another file",
    },
  );
}

/** Unless a format is named, a Markdown file that starts with front matter is edited as that. */
export async function openDocument(
  scope: Scope,
  input: Input,
  chunks: Iterable<Uint8Array>,
): Promise<OpenedFile> {
  const { settings, options } = scope;
  const { text, encoding } = scope.decode(input, chunks, settings.encoding);
  const isPage = options.from === undefined && hasFrontMatter(input.path, text);
  const format = isPage ? INPUT_FORMATS.md : scope.format;
  const editor = await format.loadEditor?.();
  const document = inSource(
    input.source.name,
    () =>
      editor?.open(text, encoding, settings) ?? new EditableDocument(text, encoding, [], settings),
  );
  return { document, text, format };
}
