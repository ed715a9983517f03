// Fills in a Jinja template of autosummary: `if`, `for`, `set`, `block`, `extends` and `include`.

import { StructuredTextError } from "../../../../text/error.ts";
import { quote } from "../../../../text/wording.ts";
import {
  asText,
  type Data,
  evaluate,
  isTrue,
  listOf,
  unsupported,
  Variables,
  withinLimit,
} from "./expressions.ts";

/** Text to copy, or a tag. The `word` of `{{ ... }}` is `print`. */
type Piece = string | Tag;

interface Tag {
  word: string;
  argument: string;
  body: Piece[];
  /** The `elif` or `else` that follows the body. */
  next?: Tag;
}

const CLOSERS: Readonly<Record<string, string>> = { "{{": "}}", "{%": "%}", "{#": "#}" };
const MAX_DEPTH = 50;
/** How many steps a tag counts as, besides those for its length. */
const TAG_STEPS = 50;

function fault(reason: string): never {
  throw new StructuredTextError("syntax", reason);
}

function parse(text: string): Piece[] {
  const top: Tag = { word: "", argument: "", body: [] }, open = [top], opener = /\{[{%#]/g;
  let done = 0, trimsNext = false;
  for (;;) {
    opener.lastIndex = done;
    const found = opener.exec(text), inner = open.at(-1)!;
    const before = text.slice(done, found?.index), kept = trimsNext ? before.trimStart() : before;
    inner.body.push(found && text[found.index + 2] === "-" ? kept.trimEnd() : kept);
    if (found === null) break;
    const end = text.indexOf(CLOSERS[found[0]], found.index + 2);
    if (end < 0) fault(`${quote(found[0])} is never closed`);
    const content = text.slice(found.index + 2, end).replace(/^[-+]|[-+]$/g, "").replaceAll(
      "\xa0",
      " ",
    ).trim();
    done = end + 2;
    trimsNext = text[end - 1] === "-";
    if (found[0] === "{#") continue;
    const word = found[0] === "{{" ? "print" : /^\w*/.exec(content)![0];
    const tag = {
      word,
      argument: found[0] === "{{" ? content : content.slice(word.length).trim(),
      body: [],
    };
    const continues = word === "elif" || word === "else";
    if ((continues || word.startsWith("end")) && inner === top) {
      fault(`${quote(word)} closes nothing`);
    }
    if (continues) open[open.length - 1] = inner.next = tag;
    else if (word.startsWith("end")) open.pop();
    else inner.body.push(tag);
    if (/^(?:if|for|block)$/.test(word) && open.push(tag) > MAX_DEPTH) {
      unsupported("such deep nesting");
    }
  }
  return open.length === 1 ? top.body : fault(`${quote(open.at(-1)!.word)} is never closed`);
}

/** `read` gives the text of a template by its name. */
export function fillTemplate(
  name: string,
  variables: Readonly<Record<string, Data>>,
  read: (name: string) => string | undefined,
): string {
  /** The bodies of each block, from that of the template asked for to that of the one it extends. */
  const blocks = new Map<string, Piece[][]>(), output: string[] = [];
  let length = 0;

  function write(text: string): void {
    withinLimit(length += text.length);
    output.push(text);
  }

  function noteBlocks(pieces: readonly Piece[]): void {
    for (const piece of pieces) {
      if (typeof piece === "string") continue;
      const { word, argument, body, next } = piece;
      if (word === "block") blocks.set(argument, [...blocks.get(argument) ?? [], body]);
      noteBlocks(next ? [...body, next] : body);
    }
  }

  function runTemplate(named: Data, scope: Variables, depth: number): void {
    const text = read(asText(named)) ?? fault(`there is no template ${quote(asText(named))}`);
    scope.spend(text.length);
    const pieces = parse(text), tags = pieces.filter((one): one is Tag => typeof one !== "string");
    noteBlocks(pieces);
    const parent = tags.find(({ word }) => word === "extends");
    run(parent ? [...tags.filter(({ word }) => word === "set"), parent] : pieces, scope, depth, []);
  }

  /** `overridden` holds the bodies that `super()` goes on to. */
  function run(
    pieces: readonly Piece[],
    scope: Variables,
    depth: number,
    overridden: Piece[][],
  ): void {
    if (depth > MAX_DEPTH) unsupported("such deep nesting");
    const runBody = (body: Piece[], inner = scope) => run(body, inner, depth + 1, overridden);
    for (const piece of pieces) {
      if (typeof piece === "string") {
        scope.spend(1);
        write(piece);
        continue;
      }
      const { word, argument } = piece;
      scope.spend(TAG_STEPS + argument.length);
      if (word === "block" || word === "print" && argument === "super()") {
        const [body = [], ...rest] = word === "block" ? blocks.get(argument)! : overridden;
        run(body, scope.inner(), depth + 1, rest);
      } else if (word === "print") write(asText(evaluate(argument, scope)));
      else if (word === "if") {
        let branch: Tag | undefined = piece;
        while (branch && branch.word !== "else" && !isTrue(evaluate(branch.argument, scope))) {
          branch = branch.next;
        }
        runBody(branch?.body ?? []);
      } else if (word === "for") {
        const passes = passesOf(argument, scope);
        for (const pass of passes) runBody(piece.body, pass());
        if (passes.length === 0) runBody(piece.next?.body ?? []);
      } else if (word === "set") {
        const [, variable, value] = /^(\w+) *=([^]+)/.exec(argument) ??
          unsupported(`set ${argument}`);
        scope.set(variable, evaluate(value, scope));
      } else if (word === "extends" || word === "include") {
        runTemplate(evaluate(argument, scope), scope, depth + 1);
      } else unsupported(word);
    }
  }

  runTemplate(name, new Variables(Object.entries(variables)), 0);
  return output.join("");
}

/** For each pass of `for item in items if test`, a function that gives its variables. */
function passesOf(header: string, outer: Variables): (() => Variables)[] {
  const [, name, rest] = /^(\w+) +in +([^]+)/.exec(header) ?? unsupported(`for ${header}`);
  const [list, test] = rest.split(/\sif\s/, 2), scope = outer.inner();
  const items = listOf(evaluate(list, outer))
    .filter((item) => test === undefined || isTrue(evaluate(test, scope.set(name, item))));
  const { length } = items;
  return items.map((item, at) => () => {
    const loop = { index: at + 1, index0: at, first: at === 0, last: at === length - 1, length };
    return outer.inner().set(name, item).set("loop", loop);
  });
}
