// sphinx-issues: roles that link to issues, pull requests, commits, users and PyPI.

import { joinInline, link, textNodes } from "../../tree/build.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import type { Role } from "../model/document.ts";
import { splitTitle } from "../roles/references.ts";
import type { Extension } from "./extension.ts";

type Kind = "" | "_pr" | "_commit" | "_user";
export type IssuesSettings =
  & Record<
    `issues${Kind}_uri` | "issues_github_path" | "issues_default_group_project",
    string | null
  >
  & Record<`issues${Kind}_prefix`, string>;

const GITHUB: Readonly<Record<Kind, string>> = {
  "": "https://github.com/{group}/{project}/issues/{issue}",
  "_pr": "https://github.com/{group}/{project}/pull/{pr}",
  "_commit": "https://github.com/{group}/{project}/commit/{commit}",
  "_user": "https://github.com/{user}",
};
const SHORT_COMMIT_LENGTH = 7;

export function issues(settings: IssuesSettings): Extension {
  const home = settings.issues_default_group_project ?? settings.issues_github_path;

  /** One reference, such as `12` or `group/project#12`. With no repository known, it is only text. */
  function reference(kind: Kind, target: string, title: string | undefined): TreeNode[] {
    const [, elsewhere, id] = /^(?:([\w.-]+\/[\w./-]+)[#@!]|[#@!])?(.*)$/s.exec(target)!;
    const pattern = settings[`issues${kind}_uri`] ?? GITHUB[kind], repository = elsewhere ?? home;
    const shown = kind === "_commit" ? id.slice(0, SHORT_COMMIT_LENGTH) : id;
    const label = textNodes(title ?? (elsewhere ?? "") + settings[`issues${kind}_prefix`] + shown);
    if (!repository && pattern.includes("{project}")) return label;
    const [group, ...project] = repository?.split("/") ?? [];
    const url = pattern.replace(
      /\{(\w+)\}/g,
      (_, field) => field === "group" ? group : field === "project" ? project.join("/") : id,
    );
    return [link(url, label)];
  }

  const role = (kind: Kind): Role => (_, raw) => {
    const { title, target } = splitTitle(raw);
    const targets = title === undefined ? target.split(",") : [target];
    return joinInline(targets.map((one) => reference(kind, one.trim(), title)), ", ");
  };
  const pypi: Role = (_, raw) => {
    const { title, target } = splitTitle(raw);
    return link(`https://pypi.org/project/${target}`, textNodes(title ?? target));
  };
  // Unlike Sphinx's own roles of these names, the extension's also take `CVE-` or `CWE-` first.
  const advisory = (series: string, address: (id: string) => string): Role => (_, raw) => {
    const { title, target } = splitTitle(raw), id = target.replace(/^C[VW]E-/, "");
    return link(address(id), textNodes(title ?? (id === target ? `${series} ${id}` : target)));
  };
  const cve = advisory("CVE", (id) => `https://www.cve.org/CVERecord?id=CVE-${id}`);
  const cwe = advisory("CWE", (id) => `https://cwe.mitre.org/data/definitions/${id}.html`);
  const tracker = {
    issue: role(""),
    pr: role("_pr"),
    commit: role("_commit"),
    user: role("_user"),
  };
  return { roles: { ...tracker, pypi, cve, cwe } };
}
