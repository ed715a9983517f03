// Programs name the markup's types in these ways, so each must go on compiling.
import assert from "node:assert/strict";

const PROGRAM = `
import { findAll, parseMarkup, walk } from ${
  JSON.stringify(import.meta.resolve("../../../../mod.ts"))
};
import type * as st from ${JSON.stringify(import.meta.resolve("../../../../mod.ts"))};

export const walked: Parameters<typeof walk> = [parseMarkup("a"), {} as st.MarkupVisitor];
export const searched: Parameters<typeof findAll>[0] = parseMarkup("a");
export const context: st.MarkupInlineContext = { rawHtml: false, report() {} };
export const problem: st.MarkupProblem = { code: "too-deep", message: "", line: 1, column: 1 };
`;

Deno.test("a program may derive types from walk, and build a rule's context by hand", async () => {
  const path = await Deno.makeTempFile({ suffix: ".ts" });
  try {
    await Deno.writeTextFile(path, PROGRAM);
    const args = ["check", "--quiet", path];
    const { success, stderr } = await new Deno.Command(Deno.execPath(), { args }).output();
    assert.ok(success, new TextDecoder().decode(stderr));
  } finally {
    await Deno.remove(path);
  }
});
