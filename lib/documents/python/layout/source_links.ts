import type { ApiObject } from "../resolve/api.ts";

function partsOf(path: string): string[] {
  return path.split(/[\\/]/).filter((part) => part !== ".");
}

/**
 * A file's path as given, which is that of its repository when run from there. A path that leads
 * out of the current folder can't be, so it is cut to start at the top package.
 */
function repositoryPath({ file, module }: ApiObject): string[] {
  const parts = partsOf(file);
  if (!/^(?:|\.\.|[A-Za-z]:)$/.test(parts[0])) return parts;
  const names = module.qualifiedName.split(".");
  if (names.length === 1 && !module.isPackage) return parts.slice(-1);
  // Count from the end of the path, since folders above or within the package may have its name
  // too.
  const start = partsOf(module.file).length - names.length - (module.isPackage ? 1 : 0);
  return parts.slice(parts[start] === names[0] ? start : parts.lastIndexOf(names[0]));
}

/** Fills in `{path}` and `{line}`. A namespace package has no source. */
export function sourceAddress(template: string, object: ApiObject): string | undefined {
  if (!object.file) return undefined;
  const path = repositoryPath(object).map(encodeURIComponent).join("/");
  return template.replaceAll("{path}", path).replaceAll("{line}", String(object.line));
}
