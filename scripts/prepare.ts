// Builds the files that package.json names. npm runs this before it packs or installs a clone.
import { buildInto } from "./build.ts";
import { writeDeclarations } from "./declarations.ts";
import { enterProject } from "./project.ts";

const FOLDER = "dist/npm";

enterProject();
await buildInto(FOLDER);
writeDeclarations(FOLDER);
