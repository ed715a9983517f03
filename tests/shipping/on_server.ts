// The entry point on Node and Bun.
import process from "node:process";
import { ARCHIVE_CHECKS } from "./archive_checks.ts";
import { FILE_CHECKS } from "./file_checks.ts";
import { runChecks } from "./run_checks.ts";
import { TEXT_CHECKS } from "./text_checks.ts";

const { ok, report } = await runChecks({ ...TEXT_CHECKS, ...FILE_CHECKS, ...ARCHIVE_CHECKS });
console.log(report);
process.exit(ok ? 0 : 1);
