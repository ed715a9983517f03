// Turns LaTeX into MathML with Temml. This is the only file that imports it.

/** A longer formula is shown as typed. So is one that expands more macros than Temml allows. */
const MAX_FORMULA_LENGTH = 10_000;
/** The most that a formula may ask for a rule or a space, in ems and in points. */
const MAX_SIZE: [number, number] = [50, 500];

let temml: { renderToString(latex: string, options: object): string } | undefined;

export async function loadMathematics(): Promise<void> {
  // Deno downloads each package that it can see before it starts. The cast hides this one.
  temml ??= (await import("npm:temml@0.14.0" as string)).default;
}

/** A formula as MathML. Undefined if Temml is not loaded, or the formula is faulty or too long. */
export function mathMl(latex: string, isDisplayed: boolean): string | undefined {
  if (latex.length > MAX_FORMULA_LENGTH) return undefined;
  // As in Sphinx, a displayed formula may have several lines without naming an environment.
  const hasLines = isDisplayed && latex.includes("\\\\") && !/^\s*\\begin\b/.test(latex);
  const asTyped = respelled(latex);
  const inLines = () => render(`\\begin{aligned}${asTyped}\n\\end{aligned}`, true);
  if (!isDisplayed) return render(asTyped, false);
  return hasLines ? inLines() ?? render(asTyped, true) : render(asTyped, true) ?? inLines();
}

/** MathJax, which Sphinx uses, has `eqnarray` and `\mbox`, and Temml does not. */
function respelled(latex: string): string {
  return latex.replace(/\\begin\{eqnarray\*?\}/g, "\\begin{darray}{rcl}")
    .replace(/\\end\{eqnarray\*?\}/g, "\\end{darray}").replace(/\\mbox\b/g, "\\text");
}

function render(latex: string, displayMode: boolean): string | undefined {
  try {
    // Without `trust`, a formula can hold no link, image, class or style of its own.
    const options = { displayMode, throwOnError: true, trust: false, maxSize: MAX_SIZE };
    return temml?.renderToString(latex, { ...options, wrap: "tex" });
  } catch {
    return undefined;
  }
}
