import { Annotations } from "../format/annotations.ts";
import { Signatures } from "../format/signatures.ts";
import { Docs } from "../objects/docs.ts";
import type { ModuleFinder } from "../objects/importer.ts";
import { Inspector } from "../objects/inspector.ts";
import { type AutodocSettings, withExtensions } from "../settings.ts";

/** What is shared by all the directives of a run, so that each module is read once. */
export interface Tools {
  settings: AutodocSettings;
  inspector: Inspector;
  docs: Docs;
  annotations: Annotations;
  signatures: Signatures;
}

export function toolsFor(finder: ModuleFinder, given: AutodocSettings): Tools {
  const settings = withExtensions(given);
  const inspector = new Inspector(finder);
  const annotations = new Annotations(inspector, settings);
  return {
    settings,
    inspector,
    docs: new Docs(inspector, settings.autodoc_inherit_docstrings),
    annotations,
    signatures: new Signatures(inspector, annotations, settings),
  };
}
