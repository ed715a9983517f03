import type { DocstringListKind } from "./docstring.ts";

const LIST_TITLES: Record<DocstringListKind, string> = {
  parameters: "parameters,parameter,params,arguments,argument,args,other parameters," +
    "optional parameters,optional arguments,required arguments,positional arguments",
  keywords: "keyword arguments,keyword args,keyword parameters,keywords,kwargs",
  returns: "returns,return,return value,return values",
  yields: "yields,yield",
  receives: "receives,receive",
  raises: "raises,raise,throws,exceptions",
  warns: "warns,warn",
  attributes: "attributes,variables,ivariables,cvariables,instance variables,class variables",
  related: "see also",
};

const TEXT_TITLES = "example,examples,note,notes,warning,warnings,references,methods,todo," +
  "attention,caution,danger,hint,important,tip";

const KINDS = new Map<string, DocstringListKind | "text">();
for (const [kind, titles] of Object.entries({ ...LIST_TITLES, text: TEXT_TITLES })) {
  for (const title of titles.split(",")) KINDS.set(title, kind as DocstringListKind | "text");
}

/** What a section holds, if its title is a conventional one. */
export function kindOfTitle(title: string): DocstringListKind | "text" | undefined {
  return KINDS.get(title.toLowerCase());
}
