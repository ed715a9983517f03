import assert from "node:assert/strict";
import { checkPython, parsePython, renderOutline, resolveApi } from "../../../python.ts";
import { fromUtf8, readFiles, ROOT } from "../../support.ts";

const SAMPLES = Object.values(readFiles(ROOT + "testdata/python/shapes"));
const ODDITIES = `# coding: latin-1
from .b import *
from . import b as c
__all__ = ["A", "f"] + c.__all__
type T[U] = list[U]
x, (y, *z) = f"{a["b"]!r:>{w}}", t'{1}', rb'\\''  #: Comment.
class A(B, A, metaclass=M):
\t"Doc\\n" 'more'
\tp = property(f, doc="""P.""")
\tdef __init__(self, (a, b), /, *, k=lambda: 0): self.x: int = 1; "X."
match x:
  case [1]: del y
f = B = A
f.__doc__ = A.__doc__
`;
const TOKENS = [
  ...`""" ''' f" rf' { } ( ) [ ] \\ #: : ; = * @ , . __all__ __doc__ __init__ self.x`.split(" "),
  ...["def ", "class ", "async ", "lambda ", "from . import ", "if x:\n", "\n    ", "\\\n", "\f"],
];

function checkModel(bytes) {
  const module = parsePython(bytes, { name: "p.a", file: "p/a.py" });
  assert.deepEqual(JSON.parse(JSON.stringify(module)), module);
  assert.doesNotMatch(renderOutline(module).replaceAll("\n", ""), /\p{Cc}/u);

  const text = fromUtf8(bytes).replace(/\r\n?/g, "\n");
  const plain = parsePython(text);
  assert.deepEqual(parsePython(text.replaceAll("\n", "\r\n")), plain);
  const lineCount = text.split("\n").length;
  for (const { line, column = 1 } of [...plain.members ?? [], ...plain.problems ?? []]) {
    assert.ok(line >= 1 && line <= lineCount && column >= 1);
  }
}

/** The text is both modules of a package, so that its imports make cycles. */
function checkApi(bytes) {
  const modules = [["p", "p/__init__.py"], ["p.b", "p/b.py"], ["p.b", "p/b.pyi"]]
    .map(([name, file]) => parsePython(bytes, { name, file }));
  const before = JSON.stringify(modules);
  const api = resolveApi(modules);
  const shown = [...api.modules];
  for (const object of shown) {
    const standsFor = object.target ?? object;
    assert.ok(api.objects.get(object.qualifiedName) === standsFor, object.qualifiedName);
    assert.ok(object.documented && api.modules.includes(object.module));
    api.lookup(object.name, object);
    shown.push(...object.members ?? [], ...object.attributes ?? []);
  }
  assert.equal(new Set(shown.map(({ qualifiedName }) => qualifiedName)).size, shown.length);
  for (const { line, column } of checkPython(modules)) assert.ok(line >= 1 && column >= 1);
  assert.equal(JSON.stringify(modules), before);
}

export default [
  { name: "python source", seeds: [ODDITIES, ...SAMPLES], tokens: TOKENS, check: checkModel },
  { name: "python API", seeds: [ODDITIES, ...SAMPLES], tokens: TOKENS, check: checkApi, runs: 200 },
];
