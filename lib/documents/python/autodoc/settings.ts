// The settings of `conf.py` that change what the `auto*` directives give, under Sphinx's names.

/** How Google and NumPy sections are turned into reStructuredText. */
export interface NapoleonSettings {
  readonly napoleon_google_docstring: boolean;
  readonly napoleon_numpy_docstring: boolean;
  readonly napoleon_include_init_with_doc: boolean;
  readonly napoleon_include_private_with_doc: boolean;
  readonly napoleon_include_special_with_doc: boolean;
  readonly napoleon_use_admonition_for_examples: boolean;
  readonly napoleon_use_admonition_for_notes: boolean;
  readonly napoleon_use_admonition_for_references: boolean;
  readonly napoleon_use_ivar: boolean;
  readonly napoleon_use_keyword: boolean;
  readonly napoleon_use_param: boolean;
  readonly napoleon_use_rtype: boolean;
  readonly napoleon_preprocess_types: boolean;
  readonly napoleon_attr_annotations: boolean;
  readonly napoleon_type_aliases: ReadonlyMap<string, string>;
  /** Each is a section's title, and perhaps the section or style that it is read as. */
  readonly napoleon_custom_sections: readonly (readonly [string, string | null])[];
}

/** A project's settings have all of these. */
export interface AutodocSettings extends NapoleonSettings {
  readonly extensions: readonly string[];
  readonly autoclass_content: string;
  readonly autodoc_class_signature: string;
  readonly autodoc_default_options: ReadonlyMap<string, string | boolean>;
  readonly autodoc_docstring_signature: boolean;
  readonly autodoc_inherit_docstrings: boolean;
  readonly autodoc_member_order: string;
  readonly autodoc_mock_imports: readonly string[];
  readonly autodoc_preserve_defaults: boolean;
  readonly autodoc_type_aliases: ReadonlyMap<string, string>;
  readonly autodoc_typehints: string;
  readonly autodoc_typehints_description_target: string;
  readonly autodoc_typehints_format: string;
  readonly autosummary_generate: boolean;
  readonly autosummary_filename_map: ReadonlyMap<string, string>;
  readonly autosummary_ignore_module_all: boolean;
  readonly autosummary_imported_members: boolean;
}

/** sphinx-autodoc-typehints moves annotations into the text, much as these two settings do. */
export function withExtensions(settings: AutodocSettings): AutodocSettings {
  if (!settings.extensions.includes("sphinx_autodoc_typehints")) return settings;
  const target = "documented_params";
  return {
    ...settings,
    autodoc_typehints: "description",
    autodoc_typehints_description_target: target,
  };
}

export function usesNumpydoc({ extensions }: AutodocSettings): boolean {
  return extensions.includes("numpydoc") || extensions.includes("numpydoc.numpydoc");
}

/** The settings for reading sections, or undefined if no extension that reads them is on. */
export function sectionSettings(settings: AutodocSettings): NapoleonSettings | undefined {
  if (settings.extensions.some((name) => /^sphinx(?:\.ext|contrib)\.napoleon$/.test(name))) {
    return settings;
  }
  if (!usesNumpydoc(settings)) return undefined;
  // numpydoc lists attributes as it does parameters, and declares none of them.
  return { ...settings, napoleon_google_docstring: false, napoleon_use_ivar: true };
}
