// Type-checked by tsc against the installed package: a result has its schema's output type.
import { extract, extractFile } from "@structuredtext/st";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";

const zod = z.object({ PORT: z.coerce.number() });
const valibot = v.object({ PORT: v.pipe(v.string(), v.transform(Number)) });
const arktype = type({ PORT: "string.numeric.parse" });

export const ports: number[] = [
  extract("PORT: 1", { schema: zod }).PORT,
  (await extractFile("app.st", { schema: valibot })).PORT,
  extract("PORT: 1", { schema: arktype }).PORT,
];

// These would be accepted if a result were `any`, or plain fields.
// @ts-expect-error: the output is a number.
export const fromZod: string = extract("", { schema: zod }).PORT;
// @ts-expect-error: the output is a number.
export const fromValibot: string = extract("", { schema: valibot }).PORT;
// @ts-expect-error: the schema has no such key.
extract("", { schema: arktype }).HOST;
