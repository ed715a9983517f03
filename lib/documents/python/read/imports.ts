import type { Import } from "./model.ts";
import type { SourceText } from "./source.ts";
import { commaItems, dottedName, nameOf, type Token, unwrap } from "./tokens.ts";

/** The names of an `import` or `from ... import` statement. */
export function readImports(source: SourceText, tokens: Token[]): Import[] {
  const line = source.lineAt(tokens[0].start);
  const keyword = tokens.findIndex((token) => token.text === "import");
  const from = keyword > 0 ? moduleName(source, tokens.slice(1, keyword)) : undefined;
  const items = keyword === 0 || from ? commaItems(unwrap(source, tokens.slice(keyword + 1))) : [];
  const imports: Import[] = [];
  for (const item of items) {
    const renamed = item.length > 2 && item[item.length - 2].text === "as";
    const isStar = from !== undefined && item.length === 1 && item[0].text === "*";
    const name = isStar ? "*" : dottedName(source, renamed ? item.slice(0, -2) : item);
    if (name === undefined) continue;
    const found: Import = from === undefined
      ? { module: name, line }
      : { module: from, name, line };
    if (renamed) found.as = nameOf(item[item.length - 1]);
    source.countRecord(found.module.length);
    imports.push(found);
  }
  if (items.length === 0 || imports.length < items.length) {
    source.report(tokens[0].start, "expected 'import MODULE' or 'from MODULE import NAME'");
  }
  return imports;
}

/** A module's name with its leading dots. */
function moduleName(source: SourceText, tokens: Token[]): string | undefined {
  let dots = "", at = 0;
  while (tokens[at]?.text === "." || tokens[at]?.text === "...") dots += tokens[at++].text;
  const name = at === tokens.length ? "" : dottedName(source, tokens.slice(at));
  return name === undefined ? undefined : dots + name || undefined;
}
