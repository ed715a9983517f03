import assert from "node:assert/strict";
import { dedent, expand } from "./support.ts";

const NAPOLEON = `extensions += ["sphinx.ext.napoleon"]`;

async function converts(docstring, expected, conf = NAPOLEON) {
  const python = `class A:\n  r"""\n${dedent(docstring)}"""\n  depth: float`;
  const { text, problems } = await expand(python, ".. autoclass:: m.A", conf);
  assert.deepEqual(problems, []);
  assert.equal(dedent(text.replace("class m.A", "")), dedent(expected));
}

const GOOGLE = `
  Mix.

  Args:
      a (int): First,
          wrapped.
      b
      *rest: More.

  Keyword Args:
      k (list of int, optional): Key.

  Returns:
      bool: Whether.

  Raises:
      ValueError: If bad.

  Attributes:
      depth: How deep.

  Note:
      Careful.

  Example:
      Stir.

  Own:
      x: Stays.
`;

Deno.test("Google's sections become fields, directives and rubrics", () =>
  converts(
    GOOGLE,
    `
    Mix.
    Parameters: a (int) – First, wrapped.
    Parameters: b
    Parameters: *rest – More.
    Keyword Arguments: k (list of int, optional) – Key.
    Returns: Whether.
    Return type: bool
    Raises: ValueError – If bad.
    depth
      How deep.
      Type: float
    Careful.
    Example
    Stir.
    Own:
    x: Stays.
    `,
  ));

Deno.test("the napoleon_ settings choose other forms", () =>
  converts(
    GOOGLE,
    `
    Mix.
    Parameters: a (Count) – First, wrapped.
    Parameters: b
    Parameters: *rest – More.
    Keyword Arguments: k (list of Count, optional) – Key.
    Returns: bool – Whether.
    Raises: ValueError – If bad.
    Variables: depth – How deep.
    Careful.
    Example
    Stir.
    Own: x – Stays.
    `,
    `
    ${NAPOLEON}
    napoleon_use_param = napoleon_use_keyword = napoleon_use_rtype = False
    napoleon_use_ivar = napoleon_preprocess_types = True
    napoleon_attr_annotations = False
    napoleon_type_aliases = {"int": "Count"}
    napoleon_custom_sections = [("Own", "params_style")]
    `,
  ));

const NUMPY = `
  Stir [1]_.

  Parameters
  ----------
  a, b : {'x', 'y'}, optional
      Both.

  Returns
  -------
  out : int
      One.
  str
      Two.

  See Also
  --------
  mix : Mixes.

  References
  ----------
  .. [1] A book.
`;

Deno.test("NumPy's sections become the same", () =>
  converts(
    NUMPY,
    `
    Stir [1].
    Parameters: a ({'x', 'y'}, optional) – Both.
    Parameters: b ({'x', 'y'}, optional) – Both.
    Returns: out (int) – One.
    Returns: str – Two.
    mix
    Mixes.
    References
    A book.
    `,
  ));

Deno.test("sections stay as typed unless an extension reads their style", async () => {
  const docstring = "Args:\n    a: First.\n\nEnd.";
  await converts(`Do.\n\n${docstring}`, "Do.\nArgs:\na: First.\nEnd.", "");
  await converts(
    `Do.\n\n${docstring}`,
    "Do.\nArgs:\na: First.\nEnd.",
    `${NAPOLEON}; napoleon_google_docstring = False`,
  );
});

Deno.test("with numpydoc, each docstring has references of its own", async () => {
  const docstring = `  """\n${dedent(NUMPY)}"""\n`;
  const { text, problems } = await expand(
    `def f():\n${docstring}def g():\n${docstring}`,
    ".. automodule:: m\n   :members:",
    `extensions += ["numpydoc"]`,
  );
  assert.deepEqual(problems, []);
  assert.deepEqual(text.match(/Stir .*/g), ["Stir [1].", "Stir [2]."]);
});

Deno.test("a property's docstring may start with its type", async () => {
  const { text } = await expand(
    `class A:\n  @property\n  def p(self): "bool: Whether."\n  @property\n  def q(self): "Get this: it."`,
    ".. autoclass:: m.A\n   :members:",
    NAPOLEON,
  );
  assert.equal(
    text,
    "class m.A\n  property p\n    Whether.\n    Type: bool\n  property q\n    Get this: it.\n",
  );
});

Deno.test("a fault in a section keeps its place", async () => {
  const python = `def f(a):\n    """Do.\n\n    Args:\n        a: An *open\n    """`;
  const { problems } = await expand(python, ".. autofunction:: m.f", NAPOLEON);
  assert.deepEqual(problems.map(({ source, line, column }) => [source, line, column]), [[
    "m.py",
    5,
    15,
  ]]);
});
