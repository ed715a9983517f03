// The one table of options. Parsing, the checks for conflicts, --help and completions all read it.
import { ABOUT_OPTIONS, defineCommand } from "../shared/definition.ts";
import { INPUT_FORMATS, type InputFormatName } from "../../records/convert/input_formats.ts";
import { OUTPUT_FORMATS, type OutputFormatName } from "../../records/convert/output_formats.ts";
import { DUPLICATES } from "../../records/format/settings.ts";

const INPUT_NAMES = Object.keys(INPUT_FORMATS) as InputFormatName[];
const OUTPUT_NAMES = Object.keys(OUTPUT_FORMATS) as OutputFormatName[];

/** The jobs that an option can suit: print what is read, edit files, check them, or update them. */
const PRINT = ["print"] as const;
const PRINT_OR_CHECK = ["print", "check"] as const;
const PRINT_OR_TIDY = ["print", "edit", "check"] as const;
const OTHER_OUTPUT = ["to", "json", "showkeys", "raw", "render", "output-each"] as const;
export const EDIT_OPTIONS = ["set", "set-file", "unset", "rename", "add", "remove"] as const;

// deno-fmt-ignore
export const ST_EXTRACT = defineCommand({
  name: "st.extract",
  operands: "PATH... [KEYS]",
  summary: "read, query, edit and check StructuredText",
  description: 'Reads, queries, edits and checks StructuredText: KEY: value lines, """ blocks, comments and free text. A PATH is a file, a named pipe, a folder, or - for standard input. KEYS is a list such as TITLE,DATE.',
  groups: [
    { title: "Reading", options: [
      { name: "keys", short: "K", value: "KEYS", reads: "list", jobs: PRINT, help: "select these keys, A.B within A, or the items of a list as A[]; every argument is then a path" },
      { name: "delvars", short: "d", value: "KEYS", classic: true, libraryName: "omit", jobs: PRINT, help: "leave these keys out" },
      { name: "default", value: "TEXT", jobs: PRINT, help: "stand in for a selected key that is missing" },
      { name: "strict", short: "S", classic: true, help: "fail on the first problem" },
      { name: "no_errors", short: "e", classic: true, help: "do not list problems under _ERRORS_; cancels -S" },
      { name: "no_comments", short: "n", classic: true, help: "leave comments out" },
      { name: "freetext_name", short: "f", value: "KEY", classic: true, libraryName: "freeTextKey", help: "the key for free text (default _FREETEXT_)" },
      { name: "paragraphs", help: "keep a blank line between paragraphs of free text" },
      { name: "keyval_sep", short: "p", value: "TEXT", classic: true, libraryName: "separator", help: "the separator in the input (default ':')" },
      { name: "duplicates", value: "WHICH", choices: DUPLICATES, help: "the value that a repeated key gets" },
      { name: "encoding", value: "NAME", help: "the input's encoding (default: detect it)" },
      { name: "from", value: "FORMAT", choices: INPUT_NAMES, help: "the input's format" },
      { name: "delimiter", value: "CHAR", help: "the character between the cells of a table that is read, or tab (default: detect it)" },
    ] },
    { title: "Output", jobs: PRINT, options: [
      { name: "to", short: "t", value: "FORMAT", choices: OUTPUT_NAMES, jobs: PRINT_OR_CHECK, help: "the output's format" },
      { name: "typed", help: "json, jsonl, md: keep types and names, and write a value that is exactly a JSON list, map, number or boolean as one" },
      { name: "raw", short: "r", excludes: ["to", "json", "showkeys"], help: "print bare values, in the order asked for" },
      { name: "showkeys", short: "k", classic: true, excludes: ["to"], help: "print only the keys; wins over -j" },
      { name: "json", short: "j", classic: true, help: "print the Python tool's JSON, with non-ASCII as \\uXXXX, unlike --to json" },
      { name: "json_indent", short: "i", value: "N", classic: true, help: "indent JSON by N, or 'none' for one line (default 2)" },
      { name: "output", short: "o", value: "PATH", classic: true, jobs: ["print", "edit", "check"], help: "write to a file, and only on success" },
      { name: "output-each", value: "PATTERN", excludes: ["output"], help: "write each record to a path such as out/{KEY}.st, {_STEM_}.st or {_PATH_}.st" },
      { name: "keyval_output_sep", short: "P", value: "TEXT", classic: true, help: "the separator in the output (default ':')" },
      { name: "sep", short: "s", value: "N", reads: "integer", classic: true, jobs: PRINT_OR_TIDY, help: "spaces after the separator (default 1)" },
      { name: "lf", short: "l", value: "N", reads: "integer", classic: true, jobs: PRINT_OR_TIDY, help: "line feeds after each field (default 2)" },
      { name: "multiline", short: "M", value: "N", reads: "integer", classic: true, help: "0 puts values in double quotes instead of blocks" },
      { name: "prefix", value: "TEXT", help: "sh, env: put this before each name" },
      { name: "body", value: "KEY", help: "md: the key that holds the text (default: the free text)" },
      { name: "keep-formulas", help: "csv, tsv: put no apostrophe before a formula" },
      { name: "bom", help: "csv, tsv: start with the byte order mark that Excel needs" },
    ] },
    { title: "Many files", options: [
      { name: "where", value: "CONDITION", reads: "each", help: "only records where KEY, !KEY, KEY=text, KEY!=text, KEY~regex (~* in any case), KEY!~regex, or KEY<text (also <=, >, >=); KEY[] tests each item of a list; repeatable" },
      { name: "any", needs: ["where"], help: "one condition is enough" },
      { name: "sort", value: "KEYS", reads: "each", jobs: PRINT, help: "order by these keys: numbers, then text, then missing" },
      { name: "reverse", jobs: PRINT, help: "reverse the order" },
      { name: "limit", value: "N", reads: "integer", jobs: PRINT, help: "print only the first N" },
      { name: "count", jobs: PRINT, excludes: [...OTHER_OUTPUT, "count-by", "grep"], help: "print only how many records match" },
      { name: "count-by", value: "KEY", reads: "list", jobs: PRINT, excludes: ["keys", "delvars", "render", "output-each", "grep"], help: "print each value of a key, or item of KEY[], with its _COUNT_, most frequent first" },
      { name: "grep", value: "REGEX", jobs: PRINT, excludes: [...OTHER_OUTPUT, "default", ...EDIT_OPTIONS], help: "print path:line:KEY: text for each matching line of the selected values" },
      { name: "ext", value: "LIST", reads: "list", libraryName: "extensions", help: "the extensions to read in a folder (default st,txt, or those of --from)" },
    ] },
    { title: "Editing (repeatable, applied in order; a KEY may be A.B)", jobs: ["edit", "print"], options: [
      { name: "set", value: "KEY=VALUE", help: "set or add a key" },
      { name: "set-file", value: "KEY=PATH", help: "set a key to a file's text; - is standard input" },
      { name: "unset", value: "KEY", help: "remove a key" },
      { name: "rename", value: "OLD=NEW", help: "rename a key" },
      { name: "add", value: "KEY=ITEM", help: "add an item to a list, unless it is there" },
      { name: "remove", value: "KEY=ITEM", help: "remove an item from a list" },
      { name: "tidy", jobs: ["edit", "check"], help: "after any edits, space the fields as printing does; with --check, list the files that need it" },
    ] },
    { title: "Changing files", options: [
      { name: "write", short: "w", needs: [...EDIT_OPTIONS, "tidy", "update"], excludes: ["output"], jobs: ["edit", "update"], help: "write the result back into each file" },
      { name: "dry-run", needs: [...EDIT_OPTIONS, "tidy", "update", "output-each"], excludes: ["output"], help: "only list the changes, or the files of --output-each" },
      { name: "update", value: "FILE", needs: ["write", "dry-run"], jobs: ["update"], help: "set the values that differ in a CSV, TSV or JSON Lines table" },
      { name: "match", value: "KEY", needs: ["update"], help: "the key by which a row finds its file (default _FILE_)" },
      { name: "force", help: "override a refusal that guards a file's text" },
    ] },
    { title: "Checking", jobs: ["check"], options: [
      { name: "check", help: "list every problem as path:line:column: message" },
      { name: "require", value: "KEYS", reads: "list", needs: ["check"], help: "also report these keys where they are missing" },
      { name: "schema", value: "FILE", jobs: ["print", "check", "edit", "update"], help: "hold values to their types in a check or an edit, or write them typed in json, jsonl or md" },
      { name: "ignore", value: "CODES", reads: "list", needs: ["check"], help: "drop these kinds of finding, such as free-text" },
    ] },
    { title: "Markup", jobs: PRINT, options: [
      { name: "render", value: "FORMAT", choices: ["html", "markdown", "docbook", "text", "tree"], excludes: ["showkeys"], help: "render the file, or the selected values, as Zope's markup" },
      { name: "standalone", needs: ["render"], help: "write a whole page" },
      { name: "title", value: "TEXT", needs: ["render"], help: "the title of a whole page (default: TITLE, or the first heading)" },
      { name: "level", value: "N", reads: "integer", needs: ["render"], help: "the level of the top headings (default 1)" },
      { name: "raw-html", needs: ["render"], help: "let HTML in the text through; for trusted input only" },
      { name: "rules", value: "LIST", reads: "list", needs: ["render"], help: "switch on more rules, such as doctest, fields or modern" },
    ] },
    { title: "General", options: [
      { name: "verbose", short: "v", classic: true, help: "report every problem on standard error" },
      ...ABOUT_OPTIONS,
    ] },
  ],
  common: ["keys", "raw", "from", "to", "output", "where", "sort", "set", "add", "write", "dry-run", "check"],
  examples: [
    ["st.extract tides.st", "every field"],
    ["st.extract tides.st TITLE -r", "one bare value"],
    ["st.extract tides.st -j", "JSON"],
    ["st.extract tides.st --set STATUS=done -w", "change a value, and nothing else"],
    ["st.extract talks/ TITLE,DATE --where 'DATE>=2020' --sort DATE --to table"],
    ["st.extract talks.csv --from csv --output-each 'archive/{ID}.st'"],
    ["st.extract archive/ --check --schema talk.schema.st"],
    ["st.extract tides.st BODY --render html --standalone"],
    ['eval "$(st.extract app.st --to sh --prefix APP_)"'],
  ],
  statuses: [
    "done",
    "the content is at fault: strict mode, --check, a bad encoding, a limit",
    "bad usage, or a path that can't be read or written; for a single file, also a missing key or an empty result",
  ],
});

export type Groups = typeof ST_EXTRACT.groups;
