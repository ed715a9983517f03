// Holds the resolver to what importing some packages of the standard library gives.
import assert from "node:assert/strict";
import { readPython } from "../../../lib/documents/sources/read_python.ts";
import { findSources } from "../../../lib/documents/sources/sources.ts";
import { hasProgram, runProgram } from "../../support.ts";

const DESCRIBE = `
import importlib, inspect, json, sys
package = importlib.import_module(sys.argv[1])
def is_own(cls): return cls.__module__.split(".")[0] == sys.argv[1].split(".")[0]
found = {name: getattr(package, name) for name in package.__all__}
orders = {name: [base.__name__ for base in cls.__mro__[1:] if is_own(base)]
          for name, cls in found.items() if inspect.isclass(cls) and is_own(cls)}
print(json.dumps({"folder": package.__path__[0], "names": list(found), "orders": orders}))
`;

for (const name of ["asyncio", "concurrent.futures", "json", "logging", "unittest"]) {
  Deno.test({
    name: `${name} has the names and resolution orders that importing it gives`,
    ignore: !hasProgram("python3"),
    async fn() {
      const { stdout } = await runProgram(["python3", "-c", DESCRIBE, name]);
      const { folder, names, orders } = JSON.parse(stdout);
      const { objects } = readPython(findSources([folder], { from: "python" }));
      assert.deepEqual(names.filter((one) => !objects.has(`${name}.${one}`)), []);
      assert.ok(Object.keys(orders).length > 0);
      for (const [one, order] of Object.entries(orders)) {
        // The source has a Windows version too, and which one is meant can't be read from it.
        if (/EventLoop/.test(one)) continue;
        const { kind, ancestors } = objects.get(`${name}.${one}`);
        // `unittest.main` is both a class and a module, and the module keeps the name.
        if (kind === "module") continue;
        assert.deepEqual(ancestors?.flatMap((base) => base.name ?? []), order, one);
      }
    },
  });
}
