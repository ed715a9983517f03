// sphinxcontrib-spelling: lists of accepted words, which only its own builder reads.

import { textNodes } from "../../tree/build.ts";
import type { Directive } from "../model/context.ts";
import type { Role } from "../model/document.ts";
import { sameFor } from "../model/names.ts";
import type { Extension } from "./extension.ts";

export const SPELLING: Extension = {
  directives: sameFor<Directive>("spelling spelling:word-list", {
    content: "optional",
    run: () => [],
  }),
  roles: sameFor<Role>("spelling:word spelling:ignore", (text) => textNodes(text)),
};
