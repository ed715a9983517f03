// highlight.js, loaded a language at a time. This is the only file that imports it.
import type { HLJSApi, LanguageFn } from "npm:highlight.js@11.12.0";

type Import = () => Promise<{ default: LanguageFn }>;
/** How to load a grammar, its other names (most are Pygments'), and the grammars that it embeds. */
type Grammar = [load: Import, aliases?: string, embedded?: string];

// deno-fmt-ignore
const GRAMMARS: Readonly<Record<string, Grammar>> = {
  apache: [() => import("npm:highlight.js@11.12.0/lib/languages/apache"), "apacheconf aconf htaccess"],
  bash: [() => import("npm:highlight.js@11.12.0/lib/languages/bash"), "sh shell zsh ksh fish shellscript"],
  c: [() => import("npm:highlight.js@11.12.0/lib/languages/c"), "h"],
  cmake: [() => import("npm:highlight.js@11.12.0/lib/languages/cmake")],
  cpp: [() => import("npm:highlight.js@11.12.0/lib/languages/cpp"), "c++ cc cxx hpp cuda"],
  csharp: [() => import("npm:highlight.js@11.12.0/lib/languages/csharp"), "cs c#"],
  css: [() => import("npm:highlight.js@11.12.0/lib/languages/css")],
  diff: [() => import("npm:highlight.js@11.12.0/lib/languages/diff"), "patch udiff"],
  django: [() => import("npm:highlight.js@11.12.0/lib/languages/django"), "jinja jinja2 html+jinja html+django htmldjango liquid twig", "xml"],
  dockerfile: [() => import("npm:highlight.js@11.12.0/lib/languages/dockerfile"), "docker", "bash"],
  dos: [() => import("npm:highlight.js@11.12.0/lib/languages/dos"), "bat batch cmd dosbatch winbatch"],
  elixir: [() => import("npm:highlight.js@11.12.0/lib/languages/elixir"), "ex exs"],
  fortran: [() => import("npm:highlight.js@11.12.0/lib/languages/fortran"), "f90"],
  go: [() => import("npm:highlight.js@11.12.0/lib/languages/go"), "golang"],
  graphql: [() => import("npm:highlight.js@11.12.0/lib/languages/graphql"), "gql"],
  handlebars: [() => import("npm:highlight.js@11.12.0/lib/languages/handlebars"), "hbs mustache go-html-template go-template", "xml"],
  haskell: [() => import("npm:highlight.js@11.12.0/lib/languages/haskell"), "hs"],
  http: [() => import("npm:highlight.js@11.12.0/lib/languages/http"), "", "json"],
  ini: [() => import("npm:highlight.js@11.12.0/lib/languages/ini"), "toml cfg dosini properties editorconfig"],
  java: [() => import("npm:highlight.js@11.12.0/lib/languages/java")],
  javascript: [() => import("npm:highlight.js@11.12.0/lib/languages/javascript"), "js jsx mjs cjs", "xml"],
  json: [() => import("npm:highlight.js@11.12.0/lib/languages/json"), "jsonc json5 jsonl"],
  julia: [() => import("npm:highlight.js@11.12.0/lib/languages/julia"), "jl"],
  kotlin: [() => import("npm:highlight.js@11.12.0/lib/languages/kotlin"), "kt"],
  latex: [() => import("npm:highlight.js@11.12.0/lib/languages/latex"), "tex"],
  lua: [() => import("npm:highlight.js@11.12.0/lib/languages/lua")],
  makefile: [() => import("npm:highlight.js@11.12.0/lib/languages/makefile"), "make mk"],
  markdown: [() => import("npm:highlight.js@11.12.0/lib/languages/markdown"), "md myst"],
  matlab: [() => import("npm:highlight.js@11.12.0/lib/languages/matlab"), "octave"],
  nginx: [() => import("npm:highlight.js@11.12.0/lib/languages/nginx")],
  objectivec: [() => import("npm:highlight.js@11.12.0/lib/languages/objectivec"), "objc objective-c"],
  perl: [() => import("npm:highlight.js@11.12.0/lib/languages/perl"), "pl"],
  php: [() => import("npm:highlight.js@11.12.0/lib/languages/php")],
  powershell: [() => import("npm:highlight.js@11.12.0/lib/languages/powershell"), "ps1 pwsh posh"],
  protobuf: [() => import("npm:highlight.js@11.12.0/lib/languages/protobuf"), "proto"],
  r: [() => import("npm:highlight.js@11.12.0/lib/languages/r")],
  ruby: [() => import("npm:highlight.js@11.12.0/lib/languages/ruby"), "rb"],
  rust: [() => import("npm:highlight.js@11.12.0/lib/languages/rust"), "rs"],
  scala: [() => import("npm:highlight.js@11.12.0/lib/languages/scala")],
  scss: [() => import("npm:highlight.js@11.12.0/lib/languages/scss"), "less"],
  sql: [() => import("npm:highlight.js@11.12.0/lib/languages/sql"), "mysql postgresql postgres sqlite"],
  swift: [() => import("npm:highlight.js@11.12.0/lib/languages/swift")],
  typescript: [() => import("npm:highlight.js@11.12.0/lib/languages/typescript"), "ts tsx", "xml"],
  xml: [() => import("npm:highlight.js@11.12.0/lib/languages/xml"), "html xhtml svg xslt vue", "css javascript"],
  yaml: [() => import("npm:highlight.js@11.12.0/lib/languages/yaml"), "yml"],
};

const namesIn = (list = ""): string[] => list.match(/\S+/g) ?? [];

const GRAMMAR_NAMES = new Map(
  Object.entries(GRAMMARS).flatMap(([grammar, [, aliases]]) =>
    [grammar, ...namesIn(aliases)].map((name) => [name, grammar])
  ),
);

/** Each grammar has its own highlighter, so that its output does not depend on what else is loaded. */
const HIGHLIGHTERS = new Map<string, HLJSApi>();

/** The grammar for a language, whose name is in lower case. */
export function grammarFor(language: string): string | undefined {
  return GRAMMAR_NAMES.get(language);
}

export async function loadGrammar(grammar: string): Promise<void> {
  if (HIGHLIGHTERS.has(grammar)) return;
  const highlighter = (await import("npm:highlight.js@11.12.0/lib/core")).default.newInstance();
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
