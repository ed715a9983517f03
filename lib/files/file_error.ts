import { StructuredTextError } from "../text/error.ts";

/** The codes that go with Deno's classes of error, some of which come without one. */
const CODE_OF_CLASS = new Map([
  ["NotFound", "ENOENT"],
  ["AlreadyExists", "EEXIST"],
  ["PermissionDenied", "EACCES"],
  ["Busy", "EBUSY"],
  ["BrokenPipe", "EPIPE"],
]);

/** The system's code for an error, such as `ENOENT`, or else its class name. */
export function systemCode(error: unknown): string {
  const { code, name } = Object(error);
  return String(code ?? CODE_OF_CLASS.get(name) ?? name);
}

/** The result of a call to the file system, or undefined if it fails for any reason. */
export function orNothing<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

/** The result of a call to the file system, whose failure is reworded by `fileError`. */
export function orFileError<T>(action: string, path: string, call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw fileError(error, action, path);
  }
}

/** Rewords an error of the runtime as `path: can't read: cause`. */
export function fileError(error: unknown, action: string, path: string): StructuredTextError {
  if (error instanceof StructuredTextError) return error;
  const message = String(Object(error).message ?? error);
  const permission = /^Requires (\w+) access/.exec(message)?.[1];
  const { cause, hint } = permission ? missingPermission(permission) : systemFault(message, path);
  const details = { source: path, hint, cause: error };
  return new StructuredTextError("file", `can't ${action}: ${cause}`, details);
}

interface Explanation {
  cause: string;
  hint: string | undefined;
}

function missingPermission(name: string): Explanation {
  if (name !== "all") {
    return {
      cause: `Deno needs ${name} permission`,
      hint: `run it with -${name[0].toUpperCase()}`,
    };
  }
  const hint = "Deno guards this path; give - to use a standard stream instead";
  return { cause: "Deno needs every permission", hint };
}

function systemFault(message: string, path: string): Explanation {
  // Deno says "Cause (os error 2): open 'path'" and Node "ENOENT: cause, open 'path'".
  const words = /^(.*?)\.? \(os error \d+\)/.exec(message) ?? /^E[A-Z]+: ([^,]*)/.exec(message);
  const cause = words?.[1] ?? message;
  const isGarbled = path.includes("\ufffd");
  return {
    cause: cause.charAt(0).toLowerCase() + cause.slice(1),
    hint: isGarbled ? "a name that is not UTF-8 can't be opened; rename it" : undefined,
  };
}
