// A generated Sphinx project of Flask's size, built by st.doc and by Sphinx from an empty folder.
// It needs `sphinx-build`, or the program that `SPHINX_BUILD` names.
import { writeProject } from "./limits/project.ts";
import { figure, printTable } from "./measure.ts";
import { inScratchFolder } from "./processes.ts";
import { costOf, DOC, row } from "./site.ts";

/** Flask's manual has about as many pages. */
const PAGES = 76;

export function benchProject(): void {
  const sphinx = Deno.env.get("SPHINX_BUILD") ?? "sphinx-build";
  inScratchFolder((cwd) => {
    writeProject(`${cwd}/project`, PAGES);
    const ours = costOf(`${DOC} project --project --site out`, "api.html", cwd, 7);
    const theirs = costOf(`'${sphinx}' -q project/docs out`, "api.html", cwd, 3);
    printTable([`A project of ${PAGES} pages`, "Time", "Peak memory", "Ratio"], [
      row("Sphinx", theirs),
      row("st.doc --project", ours, `${figure(theirs.seconds / ours.seconds)} × as fast`),
    ]);
  });
}
