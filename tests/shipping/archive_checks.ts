// Folders through the installed package, on Node and Bun. They work in the current folder.
import fs from "node:fs";
import { check, convertEach, editFile, parseSchema, query, updateFiles } from "@structuredtext/st";
import { buildSite } from "@structuredtext/st/site";
import { same } from "./run_checks.ts";

async function allOf(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

async function importTalks(folder) {
  fs.writeFileSync("talks.csv", "ID;TITLE;STATUS\r\nA1;Marées;draft\r\nB2;Maps;reveiw\r\n");
  await convertEach("talks.csv", `${folder}/{ID}.st`, { from: "csv" });
}

export const ARCHIVE_CHECKS = {
  async "a folder is queried, and a file that it finds is edited"() {
    await importTalks("edited");
    const found = await allOf(query("edited", { keys: ["TITLE"], where: "STATUS=draft" }));
    same(found, [{ path: "edited/A1.st", fields: { TITLE: "Marées" } }]);
    const approve = (document) => void document.set("STATUS", "final");
    same([await editFile(found[0].path, approve), await editFile(found[0].path, approve)], [
      true,
      false,
    ]);
    same(fs.readFileSync(found[0].path, "utf8"), "ID: A1\n\nTITLE: Marées\n\nSTATUS: final\n\n");
    same(fs.readdirSync("edited").sort(), ["A1.st", "B2.st"]);
  },
  async "a slip is found by a schema, and corrected from a table"() {
    await importTalks("checked");
    const schema = parseSchema("STATUS: one of draft, review");
    const places = async () =>
      (await allOf(check("checked", { schema }))).map(({ source, line }) => `${source}:${line}`);
    same(await places(), ["checked/B2.st:5"]);
    fs.writeFileSync("review.csv", "ID,STATUS\nB2,review\n");
    await updateFiles("checked", "review.csv", { match: "ID" });
    same(await places(), []);
  },
  async "a site is built"() {
    await importTalks("published");
    fs.writeFileSync("published/sea.py", '"""The *sea*."""\n');
    await buildSite(["published"], "site");
    same(fs.readFileSync("site/A1.html", "utf8").includes("Marées"), true);
    same(fs.readFileSync("site/objects.inv", "latin1").startsWith("# Sphinx inventory"), true);
  },
};
