import assert from "node:assert/strict";
import { renderHtml } from "../../mod.ts";
import { checkPython, parsePython } from "../../python.ts";
import { parseRst } from "../../rst.ts";
import { buildSite, checkDocuments, convertDocuments } from "../../site.ts";
import { inFolder, readFiles } from "../support.ts";

Deno.test("the functions for documents refuse a near miss of an option, and allow other properties", () =>
  inFolder({ "a.rst": "A\n=\n" }, async (folder) => {
    const paths = [`${folder}/a.rst`];
    const build = (options) => buildSite(paths, `${folder}/site`, options);
    await assert.rejects(build({ dryRun: true }), { message: /does not take the option 'dryRun'/ });
    assert.deepEqual(Object.keys(readFiles(folder)), ["a.rst"]);
    for (
      const [call, option, meant] of [
        [build, "tittle", "title"],
        [(options) => checkDocuments(paths, options), "docFormat", "docformat"],
        [(options) => convertDocuments(paths, options), "form", "from"],
        [(options) => parseRst("a", options), "default_role", "defaultRole"],
        [(options) => renderHtml("a", options), "standAlone", "standalone"],
        [(options) => parsePython("", options), "encodng", "encoding"],
        [(options) => checkPython([], options), "privat", "private"],
      ]
    ) {
      const message = `there is no option '${option}' (did you mean '${meant}'?)`;
      await assert.rejects(async () => await call({ [option]: "x" }), { message });
      await call({ port: 80, label: "x", verbose: true });
    }
  }));
