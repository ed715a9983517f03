// Decides which files may be published, as pages, included text, images or downloads.
import { realLocation } from "../../files/folders.ts";
import { folderOf, isAbsolute, joinPath, namesOf, pathBelow } from "../../files/paths.ts";
import { statOrNothing } from "../../files/walk.ts";

/** Why a file may not be published. */
export type Refusal = "outside" | "secret";

/** Git's own folder, and the hidden files and folders that hold credentials by convention. */
const SECRET_NAME = new RegExp(
  String.raw`^\.(?:git|git-credentials|env|envrc|flaskenv|netrc|npmrc|pypirc|pgpass|htpasswd|` +
    String.raw`my\.cnf|s3cfg|boto|dockercfg|vault-token|secrets?|ssh|aws|azure|gnupg|kube|` +
    String.raw`env[.-](?!(?:.*\.)?(?:example|sample|template|dist)$).+)[. ]*$`,
  "i",
);
const REPOSITORY_MARKS = [".git", ".hg", ".jj", ".svn"];

/**
 * Why `file` may not be published from the folder `root`, or undefined if it may. It must be below
 * `root`, and a symbolic link there may lead anywhere within the same repository.
 */
export function whyRefused(file: string, root: string): Refusal | undefined {
  const real = realLocation(file), realRoot = realLocation(root);
  const spelled = spelledBelow(root, file) ?? spelledBelow(realRoot, file);
  const below = pathBelow(realRoot, real) ??
    (spelled === undefined ? undefined : pathBelow(repositoryOf(realRoot) ?? realRoot, real));
  if (below === undefined) return "outside";
  return isSecret(below) || isSecret(spelled ?? "") ? "secret" : undefined;
}

/** Whether a relative path leads to or through `.git` or a file of credentials, such as `.env`. */
export function isSecret(path: string): boolean {
  return namesOf(path).some((name) => SECRET_NAME.test(name));
}

/** The way from a folder down to a path as both are spelled, with `..` taken out. */
function spelledBelow(folder: string, path: string): string | undefined {
  if (isAbsolute(folder) !== isAbsolute(path)) return undefined;
  const [above, below] = [folder, path].map((one) => {
    const names: string[] = [];
    for (const name of namesOf(one)) {
      if (name === ".." && names.length > 0 && names.at(-1) !== "..") names.pop();
      else names.push(name);
    }
    return names.join("/");
  });
  return pathBelow(above, below);
}

/** The top folder of the repository that holds an absolute path. */
function repositoryOf(folder: string): string | undefined {
  if (REPOSITORY_MARKS.some((mark) => statOrNothing(joinPath(folder, mark)))) return folder;
  const above = folderOf(folder).slice(0, -1);
  return above === "" ? undefined : repositoryOf(above);
}
