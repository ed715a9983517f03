// Follows the statements of a Python file, and notes the value that each name would get.
import {
  commaItems,
  indexOfOperator,
  isGroup,
  splitAt,
  type Token,
} from "../../../python/read/tokens.ts";
import { innerScope, lookUp, type Scope } from "./context.ts";
import { bind, evaluate, tokensIn } from "./expressions.ts";
import { callMethod } from "./methods.ts";
import { applyOperator } from "./operators.ts";
import type { Statement } from "./statements.ts";
import {
  type Arguments,
  Doubtful,
  itemsOf,
  LocalFunction,
  truthOf,
  UNKNOWN,
  Unknown,
  type Value,
} from "./values.ts";

/** What following needs of the file that the statements are in. */
export interface Follower {
  /** The absolute name of a module that is imported, perhaps with leading dots. */
  moduleName(typed: string): string;
  /** The names that `from module import *` gives. */
  allNames(module: string): Iterable<[string, Value]>;
  /** Hears of each simple statement once it has been followed. */
  onStatement(statement: Statement, scope: Scope): void;
}

/** How a block was left early. */
interface Exit {
  by: "return" | "break" | "continue";
  value: Value;
}

export function follow(
  block: readonly Statement[],
  scope: Scope,
  file: Follower,
): Exit | undefined {
  /** Whether an earlier clause of this `if` or `try` statement was taken, if that is known. */
  let wasTaken: boolean | undefined = false;
  for (const statement of block) {
    const { tokens, body } = statement, word = tokens[0].text, rest = tokens.slice(1);
    scope.evaluation.budget.step(1);
    let exit: Exit | undefined;
    if (body === undefined) {
      if (word === "return" || word === "break" || word === "continue") {
        return { by: word, value: rest.length > 0 ? evaluate(rest, scope) : null };
      }
      followSimple(tokens, scope, file);
      file.onStatement(statement, scope);
    } else if (word === "if" || word === "elif" || word === "else") {
      if (word === "if") wasTaken = false;
      if (wasTaken) continue;
      const holds = word === "else" || truthOf(evaluate(rest, scope));
      if (holds === false) continue;
      exit = holds && wasTaken === false ? nested(body, scope, file) : unsure(body, scope, file);
      wasTaken = holds;
    } else if (word !== "except") {
      // A `try` is taken to succeed, so its `else` is followed and its handlers are not.
      exit = followCompound(word, rest, body, scope, file);
      wasTaken = word !== "try";
    }
    if (exit !== undefined) return exit;
  }
}

function nested(block: Statement[], scope: Scope, file: Follower): Exit | undefined {
  return scope.evaluation.budget.nested(() => follow(block, scope, file));
}

/** Follows a block that may not be run. What it would change becomes doubtful. */
function unsure(block: Statement[], scope: Scope, file: Follower): Exit | undefined {
  const { evaluation } = scope, { isUnsure } = evaluation, inner = innerScope(scope);
  evaluation.isUnsure = true;
  const exit = nested(block, inner, file);
  evaluation.isUnsure = isUnsure;
  for (const [name, value] of inner.names) {
    const earlier = lookUp(scope, name);
    if (earlier === value) continue;
    const isImport = value instanceof Unknown && earlier === undefined;
    scope.names.set(
      name,
      isImport ? value : earlier === undefined ? UNKNOWN : new Doubtful(earlier),
    );
  }
  return exit?.by === "return" && exit.value !== null
    ? { by: "return", value: UNKNOWN }
    : undefined;
}

function followCompound(
  word: string,
  header: Token[],
  body: Statement[],
  scope: Scope,
  file: Follower,
): Exit | undefined {
  if (word === "try" || word === "finally") return nested(body, scope, file);
  if (word === "while") return unsure(body, scope, file);
  if (word === "with") {
    for (const [opened, name = []] of commaItems(header).map((item) => splitAt(item, "as"))) {
      bind(name, evaluate(opened, scope), scope);
    }
    return nested(body, scope, file);
  }
  if (word === "for") {
    const [target, iterable = []] = splitAt(header, "in");
    for (const item of itemsOf(evaluate(iterable, scope), scope.evaluation.budget) ?? [UNKNOWN]) {
      bind(target, item, scope);
      const exit = (item === UNKNOWN ? unsure : nested)(body, scope, file);
      if (exit?.by === "return") return exit;
      if (exit?.by === "break") break;
    }
  } else if (word === "def" && isGroup(header[1], "(")) {
    scope.names.set(header[0].text, localFunction(header[1], body, scope, file));
  } else if (header.length > 0) scope.names.set(header[0].text, UNKNOWN);
}

function localFunction(parameters: Token, body: Statement[], scope: Scope, file: Follower): Value {
  let isRunning = false;
  return new LocalFunction(({ positional, named }: Arguments) => {
    // Recursion seldom ends when its condition is unknown.
    if (isRunning) return UNKNOWN;
    const inner = innerScope(scope);
    commaItems(tokensIn(parameters, scope)).forEach((parameter, at) => {
      const { text } = parameter[0], [, fallback = []] = splitAt(parameter, "=");
      const given = at < positional.length ? positional[at] : named.get(text);
      inner.names.set(text, given === undefined ? evaluate(fallback, scope) : given);
    });
    isRunning = true;
    const exit = nested(body, inner, file);
    isRunning = false;
    return exit === undefined ? UNKNOWN : exit.value;
  });
}

function followSimple(tokens: Token[], scope: Scope, file: Follower): void {
  const word = tokens[0].text;
  if (word === "import" || word === "from") return followImport(tokens, scope, file);
  if (word === "del") return void scope.names.delete(tokens[1]?.text);
  const at = tokens.findIndex(({ kind, text }) => kind === "operator" && /^[-+|*/%]=$/.test(text));
  if (at > 0) return augment(tokens.slice(0, at), tokens[at].text[0], tokens.slice(at + 1), scope);
  const sides = splitAt(tokens, "="), value = evaluate(sides.pop()!, scope);
  for (const side of sides) assign(splitAt(side, ":")[0], value, scope);
}

function augment(target: Token[], operator: string, tokens: Token[], scope: Scope): void {
  const { evaluation } = scope, old = evaluate(target, scope), value = evaluate(tokens, scope);
  if (Array.isArray(old) || old instanceof Map) {
    const method = operator === "+" || operator === "|" ? "update" : "unknown";
    callMethod(old, method, { positional: [value], named: new Map() }, evaluation);
  } else assign(target, applyOperator(operator, old, value, evaluation.budget), scope);
}

function assign(target: Token[], value: Value, scope: Scope): void {
  const last = target.at(-1)!;
  if (target.length < 2 || !isGroup(last, "[") || indexOfOperator(target, ",") >= 0) {
    return bind(target, value, scope);
  }
  const whole = evaluate(target.slice(0, -1), scope), key = evaluate(tokensIn(last, scope), scope);
  // An assignment to a slice, such as `sys.path[:0]`, is taken to add its items.
  const added = whole instanceof Map ? [[key, value]] : key instanceof Unknown ? value : UNKNOWN;
  callMethod(whole, "update", { positional: [added], named: new Map() }, scope.evaluation);
}

function followImport(tokens: Token[], scope: Scope, file: Follower): void {
  const spelled = (some: Token[]) => some.map(({ text }) => text).join("");
  const at = indexOfOperator(tokens, "import");
  const module = at > 0 ? file.moduleName(spelled(tokens.slice(1, at))) : undefined;
  const list = tokens.slice(at + 1);
  for (const item of commaItems(isGroup(list[0], "(") ? tokensIn(list[0], scope) : list)) {
    const [name, alias] = splitAt(item, "as").map(spelled), [top] = name.split(".");
    if (module === undefined) scope.names.set(alias ?? top, new Unknown(alias ? name : top));
    else if (name !== "*") scope.names.set(alias ?? name, new Unknown(`${module}.${name}`));
    else for (const entry of file.allNames(module)) scope.names.set(...entry);
  }
}
