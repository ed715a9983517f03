// The table of the Sphinx extensions that add roles or directives.

import { DESIGN, dropdown } from "./design.ts";
import type { Extension } from "./extension.ts";
import { extlinks, type ExtlinksSettings } from "./extlinks.ts";
import { issues, type IssuesSettings } from "./issues.ts";
import { GRAPHVIZ, PROGRAM_OUTPUT, sourceOnly } from "./programs.ts";
import { PROMPT } from "./prompt.ts";
import { SPELLING } from "./spelling.ts";
import { TABS } from "./tabs.ts";
import { todo, type TodoSettings } from "./todo.ts";

type Settings = ExtlinksSettings & IssuesSettings & TodoSettings;

/** Each row has the name that `conf.py` lists. Where two define one name, the later row wins. */
const EXTENSIONS: Readonly<Record<string, Extension | ((settings: Settings) => Extension)>> = {
  "IPython.sphinxext.ipython_directive": sourceOnly("ipython", "python"),
  "jupyter_sphinx": sourceOnly("jupyter-execute", "python"),
  "matplotlib.sphinxext.plot_directive": sourceOnly("plot", "python"),
  "myst_nb": sourceOnly("code-cell", "python"),
  "sphinx-prompt": PROMPT,
  "sphinx.ext.graphviz": GRAPHVIZ,
  "sphinx.ext.todo": todo,
  "sphinx_design": DESIGN,
  "sphinx_inline_tabs": TABS,
  "sphinx_issues": issues,
  "sphinx_panels": DESIGN,
  "sphinx_prompt": PROMPT,
  "sphinx_tabs.tabs": TABS,
  "sphinx_togglebutton": { directives: { toggle: dropdown } },
  "sphinx_toolbox.collapse": { directives: { collapse: dropdown } },
  "sphinxcontrib.mermaid": sourceOnly("mermaid", "mermaid"),
  "sphinxcontrib.plantuml": sourceOnly("uml", "plantuml"),
  "sphinxcontrib.programoutput": PROGRAM_OUTPUT,
  "sphinxcontrib.spelling": SPELLING,
  "sphinx.ext.extlinks": extlinks,
};

/** The roles and directives of the named extensions. An unknown extension adds none. */
export function extensionsNamed(names: readonly string[], settings: Settings): Extension[] {
  return Object.entries(EXTENSIONS).filter(([name]) => names.includes(name))
    .map(([, row]) => typeof row === "function" ? row(settings) : row);
}
