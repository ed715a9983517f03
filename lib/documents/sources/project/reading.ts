// Turns a project's settings into the settings with which each of its documents is read.
import { formatDate } from "../../markup/directives/dates.ts";
import type { ReadSettings } from "../../markup/settings.ts";
import type { Project } from "./project.ts";

export function readingSettings(project: Omit<Project, "reading">): ReadSettings {
  const { settings } = project, { version, release } = settings;
  const today = settings.today || formatDate(settings.today_fmt, new Date());
  return {
    mode: "sphinx",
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
    trimDoctestFlags: settings.trim_doctest_flags,
    showAuthors: settings.show_authors,
    manpagesUrl: settings.manpages_url ?? undefined,
  };
}
