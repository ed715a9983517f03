// Roles that link to a numbered document, and after `#` to a place in it.

import { quote } from "../../../text/wording.ts";
import { link, textNodes } from "../../tree/build.ts";
import { indexAnchor } from "../domains/index_entries.ts";
import type { Role, Roles } from "../model/document.ts";
import { sameFor } from "../model/names.ts";
import { splitTitle } from "./references.ts";

interface Series {
  name: string;
  /** What its entries are listed under in the general index. */
  indexTerm: string;
  /** The address for a number as typed, or `undefined` if the series has no such number. */
  address(number: string, isProject: boolean): string | undefined;
  /** The text for a link, in a project. By default, the name and all that was typed. */
  label?(number: string, fragment: string): string | undefined;
}

function numberedRole({ name, indexTerm, address, label }: Series): Role {
  return (_, raw, { document }) => {
    const { isProject } = document;
    const { title, target } = splitTitle(raw);
    const [, number = "", fragment = ""] = /^([^#]*)(#.*)?$/.exec(target) ?? [];
    const url = address(number, isProject);
    if (!url) return { fault: `${quote(target)} is not the number of any ${name}` };
    const short = `${name} ${name === "RFC" ? Number(number) : number}`;
    const own = isProject ? label?.(number, fragment) ?? `${name} ${target}` : short;
    const anchor = indexAnchor(document, [{ term: indexTerm, subterm: own }]);
    return [...anchor, link(url + fragment, textNodes(title ?? own))];
  };
}

const PEP = numberedRole({
  name: "PEP",
  indexTerm: "Python Enhancement Proposals",
  address: (number, isProject) =>
    /^0*[0-9]{1,4}$/.test(number)
      ? `https://peps.python.org/pep-${String(Number(number)).padStart(4, "0")}${
        isProject ? "/" : ""
      }`
      : undefined,
});

const RFC = numberedRole({
  name: "RFC",
  indexTerm: "RFC",
  address(number, isProject) {
    const site = isProject ? "https://datatracker.ietf.org/doc" : "https://tools.ietf.org";
    return /^0*[1-9][0-9]{0,14}$/.test(number)
      ? `${site}/html/rfc${Number(number)}.html`
      : undefined;
  },
  label(number, fragment) {
    const [, part, place] = /^#(section|appendix|page)(?:-(.*))?$/.exec(fragment) ?? [];
    return part &&
      `RFC ${number} ${part[0].toUpperCase()}${part.slice(1)} ${place ?? ""}`.trimEnd();
  },
});

export const NUMBERED_ROLES: Roles = {
  ...sameFor("pep-reference pep", PEP),
  ...sameFor("rfc-reference rfc", RFC),
  cve: numberedRole({
    name: "CVE",
    indexTerm: "Common Vulnerabilities and Exposures",
    address: (number) =>
      /^[0-9]+-[0-9]+$/.test(number) ? `https://www.cve.org/CVERecord?id=CVE-${number}` : undefined,
  }),
  cwe: numberedRole({
    name: "CWE",
    indexTerm: "Common Weakness Enumeration",
    address: (number) =>
      /^[0-9]+$/.test(number)
        ? `https://cwe.mitre.org/data/definitions/${Number(number)}.html`
        : undefined,
  }),
};
