// Plain text, which is kept as typed.

import { joinLines, positionOf } from "../../markup/epytext/lines.ts";
import type { Format } from "./draft.ts";

export const plainText: Format = {
  finders: [],
  parse: (parts) =>
    parts.map(({ lines }) => [
      {
        type: "code",
        value: joinLines(lines),
        classes: ["plaintext"],
        position: positionOf(lines),
      },
    ]),
};
