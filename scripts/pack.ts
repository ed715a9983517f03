// Writes the npm tarball to dist/.
import "./prepare.ts";
import { type Member, tarGz } from "./archive.ts";
import { filesBelow } from "./project.ts";

// The tarball is built already, so npm must not ask its users to allow the script that builds it.
const { scripts: _, ...manifest } = JSON.parse(Deno.readTextFileSync("package.json"));
const programs: string[] = Object.values(manifest.bin);
const members: Member[] = ["README.md", "LICENSE", ...manifest.files.flatMap(filesBelow)].map((
  path,
) => ({
  name: `package/${path}`,
  mode: programs.includes(path) ? 0o755 : 0o644,
  content: Deno.readFileSync(path),
}));
const content = new TextEncoder().encode(JSON.stringify(manifest, null, 2) + "\n");
members.unshift({ name: "package/package.json", mode: 0o644, content });

const tarball = `dist/structuredtext-st-${manifest.version}.tgz`;
Deno.writeFileSync(tarball, tarGz(members));
console.log(tarball);
