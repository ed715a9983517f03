// Reads what a project's packaging files say: its name, its version and where its modules are.
import { joinPath, pathBelow } from "../../../files/paths.ts";
import { isFile, isFolder, namesIn, pathIn, textIn } from "./disk.ts";

export interface Packaging {
  name: string | undefined;
  /** The folders that hold its top-level modules and packages. */
  importRoots: string[];
  /** Works out its version. `valueOf` gives the text of a dotted name in its modules. */
  version(valueOf: (name: string) => unknown): string | undefined;
}

/** The keys by which the common build tools are told where the modules are. */
const SOURCE_FOLDER = new RegExp(
  String.raw`(?:\bwhere|\bfrom|python-source|module-root|\bsources|package[-_]dir|["']{2})` +
    String
      .raw`\s{0,20}[=:][\s=\[{"':]{0,40}([\w./-]+)|find_(?:namespace_)?packages\(["']([\w./-]+)`,
  "g",
);
const NO_LIBRARY = /^(?:tests?|testing|docs?|examples?|benchmarks?|scripts|tools)$|\./;
const VERSION_LINE =
  /^(?:__version__|version|VERSION)\b[^=\n]{0,20}=(?: *\w+ =)? *u?["'](\d[^"'\n]*)["']/m;
const VERSION_FILES = [
  "__init__.py",
  "_version.py",
  "version.py",
  "__version__.py",
  "__about__.py",
];

/** `folder` holds the packaging files, and is `root` or lies below it. */
export function readPackaging(root: string, folder: string): Packaging {
  const read = (name: string) => textIn(root, pathIn(folder, name)) ?? "";
  const [toml, cfg, script] = ["pyproject.toml", "setup.cfg", "setup.py"].map(read);
  const declared = (key: string) =>
    valueIn(toml, "project", key) ?? valueIn(toml, "tool.poetry", key) ??
      valueIn(cfg, "metadata", key) ??
      new RegExp(String.raw`\b${key} ?= ?["']([\w.+!-]+)["'] *[,)]`).exec(script)?.[1];
  const name = declared("name");
  const named = [...[toml, cfg, script].join("\n").matchAll(SOURCE_FOLDER)].slice(0, 100)
    .map((match) => pathBelow(".", match[1] ?? match[2]) ?? "");
  const importRoots = [...new Set([...named.filter(Boolean), "src", "lib", ""])]
    .map((below) => pathIn(folder, below))
    .filter((path) =>
      isFolder(path) && (path === folder || !isFile(joinPath(path, "__init__.py")))
    );

  function version(valueOf: (name: string) => unknown): string | undefined {
    const typed = declared("version") ?? valueIn(toml, "tool.setuptools.dynamic", "version") ?? "";
    if (/^v?\d/.test(typed)) return typed;
    const [, kind, place] = /\b(attr|file) ?[:=][ "'[]*([\w./-]+)/.exec(typed) ?? [];
    const file = kind === "file" ? place : valueIn(toml, "tool.hatch.version", "path");
    const distribution = name?.toLowerCase().replace(/[-.]/g, "_") ?? "";
    const module = mainModule(distribution, importRoots);
    const inPackage = (below: string) => importRoots.map((top) => pathIn(top, below));
    const inFile = (path: string) => {
      const text = textIn(root, path) ?? "";
      return VERSION_LINE.exec(text)?.[1] ?? /^\d[\w.+-]*(?=\s*$)/.exec(text)?.[0];
    };
    const guesses: (() => unknown)[] = [
      () => kind === "attr" && valueOf(place),
      () => file && inFile(pathIn(folder, file)),
      () => module && valueOf(`${module}.__version__`),
      ...VERSION_FILES.flatMap((one) => inPackage(`${module}/${one}`)).map((path) => () =>
        inFile(path)
      ),
      () => /^Version: (\S+)/m.exec(read("PKG-INFO"))?.[1],
      () => installedVersion(folder, distribution),
    ];
    for (const guess of guesses) {
      const found = guess();
      if (typeof found === "string" && /^v?\d/.test(found)) return found;
    }
  }
  return { name, importRoots, version };
}

/** The module that has the distribution's name, or else the only package that there is. */
function mainModule(distribution: string, importRoots: readonly string[]): string {
  const packages = importRoots.flatMap((top) =>
    namesIn(top).filter((name) =>
      !NO_LIBRARY.test(name) && isFile(pathIn(top, `${name}/__init__.py`))
    )
  );
  return packages.find((name) => name.toLowerCase() === distribution) ??
    (packages.length === 1 ? packages[0] : distribution);
}

export function hasPackaging(folder: string): boolean {
  return ["pyproject.toml", "setup.cfg", "setup.py"].some((name) => isFile(pathIn(folder, name)));
}

/** The folders of installed packages in the `.venv` of a folder. */
export function sitePackagesIn(folder: string): string[] {
  const lib = pathIn(folder, ".venv/lib");
  const folders = namesIn(lib).map((python) => `${lib}/${python}/site-packages`).filter(isFolder);
  return folders.length > 0
    ? folders
    : [pathIn(folder, ".venv/Lib/site-packages")].filter(isFolder);
}

function installedVersion(folder: string, module: string): string | undefined {
  const record = sitePackagesIn(folder).flatMap(namesIn)
    .find((name) => name.toLowerCase().startsWith(`${module}-`) && name.endsWith(".dist-info"));
  return record?.slice(module.length + 1, -".dist-info".length);
}

/** The value of a key that stands on one line of a section, in TOML or INI, without its quotes. */
function valueIn(text: string, section: string, key: string): string | undefined {
  let current = "";
  for (const line of text.split("\n")) {
    current = /^\s*\[+([^\]]*)\]/.exec(line)?.[1].trim() ?? current;
    const [name, ...rest] = current === section ? line.split("=") : [];
    if (name?.trim() !== key) continue;
    const value = rest.join("=").trim();
    return /^["']([^"']*)/.exec(value)?.[1] ?? value;
  }
}
