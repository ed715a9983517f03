#!/usr/bin/env python3
"""Compares a Python source reader with CPython's own `ast`, on every file that this Python can parse.

Usage: compare_with_ast.py FOLDER COMMAND...
For example: compare_with_ast.py /usr/lib/python3.11 deno run -R doc.ts
It runs `COMMAND FOLDER --from python --to jsonl` once. Start it with a newer Python to test newer syntax.
"""
import ast, inspect, json, os, pathlib, subprocess, sys, warnings

warnings.simplefilter("ignore")
DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)


def is_string(node):
    return isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant) and isinstance(node.value.value, str)


def docstring(statements):
    return inspect.cleandoc(statements[0].value.value) if statements and is_string(statements[0]) else None


def blocks(node):
    """The statement lists inside an if, try, with, for, while or match, in source order."""
    yield getattr(node, "body", [])
    for part in getattr(node, "handlers", []) + getattr(node, "cases", []): yield part.body
    yield getattr(node, "orelse", [])
    yield getattr(node, "finalbody", [])


def dotted(node):
    if isinstance(node, ast.Name): return node.id
    base = dotted(node.value) if isinstance(node, ast.Attribute) else None
    return base and f"{base}.{node.attr}"


def targets(node, value):
    """Each assigned name with its value, which unpacking leaves unknown."""
    if isinstance(node, (ast.Tuple, ast.List)):
        for part in node.elts: yield from targets(part.value if isinstance(part, ast.Starred) else part, None)
    elif dotted(node): yield dotted(node), value


def parameters(args):
    plain = [(a, "positional-only") for a in args.posonlyargs] + [(a, "ordinary") for a in args.args]
    listed = [(*pair, default) for pair, default in zip(plain, [None] * (len(plain) - len(args.defaults)) + args.defaults)]
    listed += [(args.vararg, "var-positional", None)]
    listed += [(a, "keyword-only", default) for a, default in zip(args.kwonlyargs, args.kw_defaults)]
    listed += [(args.kwarg, "var-keyword", None)]
    return [dict(name=a.arg, kind=kind, annotation=a.annotation, default=default) for a, kind, default in listed if a]


def members(statements, in_class=False, instance=None):
    """With `instance`, the name of a constructor's first parameter, only its attributes count."""
    for rank, node in enumerate(statements):
        if isinstance(node, DEFINITIONS):
            if instance: continue
            found = dict(name=node.name, line=node.lineno, decorators=node.decorator_list, docstring=docstring(node.body))
            if isinstance(node, ast.ClassDef):
                yield dict(found, kind="class", bases=node.bases, members=list(members(node.body, True)))
                continue
            first = (node.args.posonlyargs + node.args.args)[:1]
            inner = members(node.body, instance=first[0].arg) if in_class and node.name == "__init__" and first else ()
            yield {**found, "kind": "function", "async": isinstance(node, ast.AsyncFunctionDef),
                   "parameters": parameters(node.args), "returns": node.returns, "members": list(inner)}
        elif isinstance(node, (ast.Assign, ast.AnnAssign)) or type(node).__name__ == "TypeAlias":
            for target in getattr(node, "targets", None) or [getattr(node, "target", None) or node.name]:
                for name, value in targets(target, node.value):
                    if instance and name.rpartition(".")[0] != instance: continue
                    yield dict(kind="attribute", name=name, line=node.lineno, annotation=getattr(node, "annotation", None),
                               value=value, docstring=docstring(statements[rank + 1:rank + 2]))
        else:
            for block in blocks(node): yield from members(block, in_class, instance)


def module(source):
    body = ast.parse(source).body
    return dict(docstring=docstring(body), members=list(members(body)))


def same_expression(node, text):
    for wrap, unwrap in (("(%s\n)", lambda tree: tree), ("(%s\n,)", lambda tree: tree.elts[0])):
        try: return ast.dump(unwrap(ast.parse(wrap % text, mode="eval").body)) == ast.dump(node)
        except (SyntaxError, TypeError, AttributeError): continue
    return False


def difference(wanted, got, path, names_characters):
    if isinstance(wanted, ast.AST):
        return None if same_expression(wanted, got) else f"{path}: wanted {ast.unparse(wanted)[:80]!r}, got {got!r:.80}"
    if isinstance(wanted, dict):
        if not isinstance(got, dict): return f"{path}: is missing"
        path += f"({wanted['name']})" if "name" in wanted else ""
        found = (difference(value, got.get(key), f"{path}.{key}", names_characters) for key, value in wanted.items())
        return next(filter(None, found), None)
    if isinstance(wanted, list):
        got = got or []
        found = (difference(a, b, path, names_characters) for a, b in zip(wanted, got))
        return next(filter(None, found), None if len(wanted) == len(got) else f"{path}: wanted {len(wanted)}, got {len(got)}")
    if path.endswith(".docstring") and wanted is not None and got is not None:
        if names_characters and "\\N{" in got: return None
        wanted, got = ("\n".join(line.rstrip() for line in text.split("\n")).strip() for text in (wanted, got))
    return None if wanted == (bool(got) if wanted is False else got) else f"{path}: wanted {wanted!r:.80}, got {got!r:.80}"


def main(folder, *command):
    done = subprocess.run([*command, folder, "--from", "python", "--to", "jsonl"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    read = {os.path.abspath(found["file"]): found for found in map(json.loads, done.stdout.splitlines())}
    passed = failed = 0
    for file in sorted(pathlib.Path(folder).rglob("*.py")):
        if file.is_dir() or any(part.startswith(".") for part in file.relative_to(folder).parts): continue
        source = file.read_bytes()
        try: wanted = module(source)
        except (SyntaxError, ValueError, RecursionError): continue
        why = difference(wanted, read.get(os.path.abspath(file)), "module", b"\\N{" in source)
        passed, failed = passed + (not why), failed + bool(why)
        if why and failed <= 30: print(f"FAIL {file}: {why}")
    print(f"{passed} passed, {failed} failed")
    return failed > 0 or passed == 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 2 else __doc__)
