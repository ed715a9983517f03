// Runs Docutils, to compare answers and speed with it.

/** The Python that has Docutils. Set DOCUTILS_PYTHON if it is not the one on the path. */
const PYTHON = Deno.env.get("DOCUTILS_PYTHON") ?? "python3";

/** No title or fields are promoted, no file is read, and no code is highlighted, as here. */
const PRELUDE = `
import docutils.core, io, json, sys, time
def publish(text, writer):
    messages = io.StringIO()
    output = docutils.core.publish_string(text, writer=writer, settings_overrides=dict(
        doctitle_xform=False, docinfo_xform=False, sectsubtitle_xform=False, halt_level=5,
        syntax_highlight="none", file_insertion_enabled=False, raw_enabled=False,
        embed_stylesheet=False, output_encoding="utf-8", warning_stream=messages,
        _disable_config=True))
    return output.decode(), messages.getvalue()
given = json.load(open(sys.argv[1], encoding="utf-8"))
`;

function python(...args: string[]): string {
  const { success, stdout, stderr } = new Deno.Command(PYTHON, { args }).outputSync();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
  return new TextDecoder().decode(stdout);
}

/** The version of Docutils, if it is 0.22 or later. Earlier ones read some markup differently. */
export function docutilsVersion(): string | undefined {
  try {
    const script = "import docutils as d; assert d.__version_info__[:2] >= (0, 22); " +
      "print(d.__version__)";
    return python("-c", script).trim();
  } catch {
    return undefined;
  }
}

/** Runs Python that may use `given` and `publish(text, writer)`, and that sets `result`. */
export function withDocutils<Result>(given: unknown, script: string): Result {
  const path = Deno.makeTempFileSync();
  try {
    Deno.writeTextFileSync(path, JSON.stringify(given));
    return JSON.parse(python("-c", `${PRELUDE}${script}\nprint(json.dumps(result))`, path));
  } finally {
    Deno.removeSync(path);
  }
}
