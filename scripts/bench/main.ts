// deno task bench [PART...]; `ours` is `library` without the slow peers.
import { cpus } from "node:os";
import { benchCommand } from "./command.ts";
import { benchConvert } from "./convert.ts";
import { benchLibrary } from "./library.ts";
import { benchMarkdown } from "./markdown.ts";
import { benchMarkup } from "./markup.ts";
import { benchPreview } from "./preview.ts";
import { benchProject } from "./project.ts";
import { benchPython } from "./python.ts";
import { benchRst } from "./rst.ts";
import { benchSite } from "./site.ts";
import { benchTheme } from "./theme.ts";

const PARTS: Record<string, () => void | Promise<void>> = {
  library: () => benchLibrary(true),
  ours: () => benchLibrary(false),
  command: benchCommand,
  convert: benchConvert,
  markup: benchMarkup,
  rst: benchRst,
  markdown: benchMarkdown,
  python: benchPython,
  site: benchSite,
  theme: benchTheme,
  project: benchProject,
  preview: benchPreview,
};

console.log(
  `Deno ${Deno.version.deno}, ${Deno.build.target}, ${cpus().length} × ${cpus()[0].model}\n`,
);
const all = Object.keys(PARTS).filter((name) => name !== "ours");
for (const name of Deno.args.length > 0 ? Deno.args : all) {
  if (!Object.hasOwn(PARTS, name)) throw new Error(`choose from ${Object.keys(PARTS).join(", ")}`);
  await PARTS[name]();
}
