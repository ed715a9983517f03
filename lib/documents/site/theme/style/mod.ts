// The style sheet of every site. Its parts are strings, so that they ship wherever the modules do.
import { CONTENT_STYLE } from "../../../tree/writers/html_style.ts";
import { ARCHIVE } from "./archive.ts";
import { CODE } from "./code.ts";
import { FRAME } from "./frame.ts";
import { LISTINGS } from "./listings.ts";
import { MATHEMATICS } from "./mathematics.ts";
import { SEARCH } from "./search.ts";
import { SIDEBARS } from "./sidebars.ts";
import { TEXT } from "./text.ts";

const PARTS = [CONTENT_STYLE, FRAME, SIDEBARS, SEARCH, TEXT, CODE, MATHEMATICS, LISTINGS, ARCHIVE];

export const STYLE: string = PARTS.join("");
