// Opens a file for editing, in whichever format its metadata is.
import { INPUT_FORMATS, type InputFormat } from "../convert/input_formats.ts";
import { isPageName, openingOf } from "../convert/page_kind.ts";
import type { DocumentOpener } from "../convert/reading.ts";
import { EditableDocument } from "../edit/document.ts";
import { fileIdentity } from "../../files/walk.ts";
import { dataFormatByName } from "../query/format_slips.ts";
import type { Input } from "../query/inputs.ts";
import type { Scope } from "../query/scope.ts";
import { inSource, StructuredTextError, withPlace } from "../../text/error.ts";

export type OpenedDocument = EditableDocument | ReturnType<DocumentOpener>;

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
  const { text, encoding, guesses } = scope.decode(input, chunks, settings.encoding);
  const isPage = options.from === undefined && isPageWithFrontMatter(scope, input, text);
  const format = isPage ? INPUT_FORMATS.md : scope.format;
  const onForced = (refusal: StructuredTextError) =>
    scope.refuse(withPlace(refusal, { source: input.source.name }) as StructuredTextError);
  const editor = await format.loadEditor?.();
  const document = inSource(
    input.source.name,
    () =>
      editor?.open(text, encoding, settings) ??
        new EditableDocument(text, encoding, guesses, { ...settings, onForced }),
  );
  if (options.from === undefined && !isPage) checkIsOurs(scope, input, document);
  return { document, text, format };
}

/** A file that is named as another format's, and has lines that are no fields, is likely of that. */
function checkIsOurs(scope: Scope, { path }: Input, document: OpenedDocument): void {
  const format = dataFormatByName(path);
  if (format === undefined && !isPageName(path)) return;
  if (!document.entries().some(({ type }) => type === "text")) return;
  if (format === undefined) {
    if (scope.settings.force) return;
    return scope.warn({
      source: path,
      message: "this has no front matter, so its text is edited as KEY: value lines",
      hint: "choose md or st with the `from` option",
    });
  }
  const reason = `editing it as KEY: value lines would break its ${format}`;
  const hint = `give ${format} as the \`from\` option and write another file, ` +
    "or insist with the `force` option";
  scope.refuse(new StructuredTextError("refused", reason, { source: path, hint }));
}

/** A file of any other name is edited as ours, with a warning if it looks like a page. */
function isPageWithFrontMatter(scope: Scope, input: Input, text: string): boolean {
  const opening = openingOf(text);
  if (opening === undefined) return false;
  if (isPageName(input.path)) return true;
  if (!input.isStandardInput && isPageName(fileIdentity(input.path) ?? "")) return true;
  if (opening.language === "yaml" && /^---[ \t]*$/m.test(text.slice(opening.end))) {
    scope.warn({
      source: input.source.name,
      message: "this looks like front matter, but the lines below it are edited as fields too",
      hint: "choose md or st with the `from` option",
    });
  }
  return false;
}
