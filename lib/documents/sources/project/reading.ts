// Turns a project's settings into the settings with which each of its documents is read.
import { formatDate } from "../../markup/directives/dates.ts";
import { crossrefType, objectType } from "../../markup/domains/custom.ts";
import { smartenQuotes } from "../../markup/extensions/smart_quotes.ts";
import { extensionsNamed } from "../../markup/extensions/table.ts";
import type { ReadSettings } from "../../markup/settings.ts";
import type { Project } from "./project.ts";

type Opened = Omit<Project, "reading" | "finish">;

export function readingSettings(project: Opened): ReadSettings {
  const { settings } = project, { version, release } = settings;
  const today = settings.today || formatDate(settings.today_fmt, new Date());
  const extensions = [
    ...extensionsNamed(settings.extensions, settings),
    ...project.objectTypes.map(({ directive, role, indexTemplate, describes }) =>
      (describes ? objectType : crossrefType)(directive, role, indexTemplate)
    ),
  ];
  return {
    mode: "sphinx",
    roles: Object.assign({}, ...extensions.map(({ roles }) => roles)),
    directives: Object.assign({}, ...extensions.map(({ directives }) => directives)),
    defaultRole: settings.default_role || undefined,
    primaryDomain: settings.primary_domain ?? "",
    substitutions: { version, release, today },
    prolog: settings.rst_prolog,
    epilog: settings.rst_epilog,
    tags: [...project.tags],
    configValue: project.confValue,
    highlightLanguage: settings.highlight_language,
    addFunctionParentheses: settings.add_function_parentheses,
    addModuleNames: settings.add_module_names,
    unqualifiedTypeNames: settings.python_use_unqualified_type_names,
    listsKeywordsApart: settings.extensions.includes("sphinx.ext.napoleon"),
    trimDoctestFlags: settings.trim_doctest_flags,
    showAuthors: settings.show_authors,
    manpagesUrl: settings.manpages_url ?? undefined,
  };
}

/** The pass that a project's trees go through once they have been read. */
export function finisherFor({ settings, directoryUrls }: Opened): Project["finish"] {
  const { language, smartquotes_action: actions, smartquotes_excludes: excludes } = settings;
  const hasSmartQuotes = settings.smartquotes && !excludes.get("languages")?.includes(language) &&
    !excludes.get("builders")?.includes(directoryUrls ? "dirhtml" : "html");
  return (tree, textOf) => {
    if (hasSmartQuotes) smartenQuotes(tree, { language, actions, textOf });
  };
}
