// highlight.js, loaded a language at a time. This is the only file that imports it.
// Deno downloads each package that it can see before it starts. The casts hide this one.

/** The part of the package's interface that is used. */
interface Highlighter {
  registerLanguage(name: string, grammar: unknown): void;
  highlight(code: string, options: { language: string }): { value: string; errorRaised?: Error };
}

type Import = () => Promise<{ default: unknown }>;
/** How to load a grammar, its other names (most are Pygments'), and the grammars that it embeds. */
type Grammar = [load: Import, aliases?: string, embedded?: string];

// deno-fmt-ignore
const GRAMMARS: Readonly<Record<string, Grammar>> = {
  apache: [() => import("npm:highlight.js@11.12.0/lib/languages/apache" as string), "apacheconf aconf htaccess"],
  bash: [() => import("npm:highlight.js@11.12.0/lib/languages/bash" as string), "sh shell zsh ksh fish shellscript"],
  c: [() => import("npm:highlight.js@11.12.0/lib/languages/c" as string), "h"],
  cmake: [() => import("npm:highlight.js@11.12.0/lib/languages/cmake" as string)],
  cpp: [() => import("npm:highlight.js@11.12.0/lib/languages/cpp" as string), "c++ cc cxx hpp cuda"],
  csharp: [() => import("npm:highlight.js@11.12.0/lib/languages/csharp" as string), "cs c#"],
  css: [() => import("npm:highlight.js@11.12.0/lib/languages/css" as string)],
  diff: [() => import("npm:highlight.js@11.12.0/lib/languages/diff" as string), "patch udiff"],
  django: [() => import("npm:highlight.js@11.12.0/lib/languages/django" as string), "jinja jinja2 html+jinja html+django htmldjango liquid twig", "xml"],
  dockerfile: [() => import("npm:highlight.js@11.12.0/lib/languages/dockerfile" as string), "docker", "bash"],
  dos: [() => import("npm:highlight.js@11.12.0/lib/languages/dos" as string), "bat batch cmd dosbatch winbatch"],
  elixir: [() => import("npm:highlight.js@11.12.0/lib/languages/elixir" as string), "ex exs"],
  fortran: [() => import("npm:highlight.js@11.12.0/lib/languages/fortran" as string), "f90"],
  go: [() => import("npm:highlight.js@11.12.0/lib/languages/go" as string), "golang"],
  graphql: [() => import("npm:highlight.js@11.12.0/lib/languages/graphql" as string), "gql"],
  handlebars: [() => import("npm:highlight.js@11.12.0/lib/languages/handlebars" as string), "hbs mustache go-html-template go-template", "xml"],
  haskell: [() => import("npm:highlight.js@11.12.0/lib/languages/haskell" as string), "hs"],
  http: [() => import("npm:highlight.js@11.12.0/lib/languages/http" as string), "", "json"],
  ini: [() => import("npm:highlight.js@11.12.0/lib/languages/ini" as string), "toml cfg dosini properties editorconfig"],
  java: [() => import("npm:highlight.js@11.12.0/lib/languages/java" as string)],
  javascript: [() => import("npm:highlight.js@11.12.0/lib/languages/javascript" as string), "js jsx mjs cjs", "xml"],
  json: [() => import("npm:highlight.js@11.12.0/lib/languages/json" as string), "jsonc json5 jsonl"],
  julia: [() => import("npm:highlight.js@11.12.0/lib/languages/julia" as string), "jl"],
  kotlin: [() => import("npm:highlight.js@11.12.0/lib/languages/kotlin" as string), "kt"],
  latex: [() => import("npm:highlight.js@11.12.0/lib/languages/latex" as string), "tex"],
  lua: [() => import("npm:highlight.js@11.12.0/lib/languages/lua" as string)],
  makefile: [() => import("npm:highlight.js@11.12.0/lib/languages/makefile" as string), "make mk"],
  markdown: [() => import("npm:highlight.js@11.12.0/lib/languages/markdown" as string), "md myst"],
  matlab: [() => import("npm:highlight.js@11.12.0/lib/languages/matlab" as string), "octave"],
  nginx: [() => import("npm:highlight.js@11.12.0/lib/languages/nginx" as string)],
  objectivec: [() => import("npm:highlight.js@11.12.0/lib/languages/objectivec" as string), "objc objective-c"],
  perl: [() => import("npm:highlight.js@11.12.0/lib/languages/perl" as string), "pl"],
  php: [() => import("npm:highlight.js@11.12.0/lib/languages/php" as string)],
  powershell: [() => import("npm:highlight.js@11.12.0/lib/languages/powershell" as string), "ps1 pwsh posh"],
  protobuf: [() => import("npm:highlight.js@11.12.0/lib/languages/protobuf" as string), "proto"],
  r: [() => import("npm:highlight.js@11.12.0/lib/languages/r" as string)],
  ruby: [() => import("npm:highlight.js@11.12.0/lib/languages/ruby" as string), "rb"],
  rust: [() => import("npm:highlight.js@11.12.0/lib/languages/rust" as string), "rs"],
  scala: [() => import("npm:highlight.js@11.12.0/lib/languages/scala" as string)],
  scss: [() => import("npm:highlight.js@11.12.0/lib/languages/scss" as string), "less"],
  sql: [() => import("npm:highlight.js@11.12.0/lib/languages/sql" as string), "mysql postgresql postgres sqlite"],
  swift: [() => import("npm:highlight.js@11.12.0/lib/languages/swift" as string)],
  typescript: [() => import("npm:highlight.js@11.12.0/lib/languages/typescript" as string), "ts tsx", "xml"],
  xml: [() => import("npm:highlight.js@11.12.0/lib/languages/xml" as string), "html xhtml svg xslt vue", "css javascript"],
  yaml: [() => import("npm:highlight.js@11.12.0/lib/languages/yaml" as string), "yml"],
};

const namesIn = (list = ""): string[] => list.match(/\S+/g) ?? [];

const GRAMMAR_NAMES = new Map(
  Object.entries(GRAMMARS).flatMap(([grammar, [, aliases]]) =>
    [grammar, ...namesIn(aliases)].map((name) => [name, grammar])
  ),
);

/** Each grammar has its own highlighter, so that its output does not depend on what else is loaded. */
const HIGHLIGHTERS = new Map<string, Highlighter>();

/** The grammar for a language, whose name is in lower case. */
export function grammarFor(language: string): string | undefined {
  return GRAMMAR_NAMES.get(language);
}

export async function loadGrammar(grammar: string): Promise<void> {
  if (HIGHLIGHTERS.has(grammar)) return;
  const core = await import("npm:highlight.js@11.12.0/lib/core" as string);
  const highlighter: Highlighter = core.default.newInstance();
  for (const name of [grammar, ...namesIn(GRAMMARS[grammar][2])]) {
    highlighter.registerLanguage(name, (await GRAMMARS[name][0]()).default);
  }
  HIGHLIGHTERS.set(grammar, highlighter);
}

/** Code as HTML in which no tag spans a line end. Undefined if the grammar is not loaded, or fails. */
export function highlightWith(grammar: string, code: string): string | undefined {
  const result = HIGHLIGHTERS.get(grammar)?.highlight(code, { language: grammar });
  if (result === undefined || result.errorRaised) return undefined;
  const open: string[] = [];
  return result.value.replace(/<span[^>]*>|<\/span>|\n/g, (token) => {
    if (token === "\n") return `${"</span>".repeat(open.length)}\n${open.join("")}`;
    if (token === "</span>") open.pop();
    else open.push(token);
    return token;
  });
}
