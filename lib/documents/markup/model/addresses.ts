// Addresses: those that stand bare in text, and those that targets and links spell out.

import { isEscaped, isSimpleName, joinAddress, normalizeName, oneLine, unescape } from "./names.ts";
import { isSpace, mayEnd, mayStart } from "./boundaries.ts";
import type { Destination } from "./notes.ts";

/** A bare address in a text. */
export interface Address {
  start: number;
  end: number;
  url: string;
}

/** The registered schemes that make a bare address a link. Those that run scripts are left out. */
const SCHEMES = new Set(
  `about acap addbook afp afs aim callto castanet cid crid dav dict dns eid fax feed file finger
  freenet ftp go gopher gsm-sms h323 h324 hdl hnews http https hydra iioploc ilu im imap info ior
  ipp irc iris.beep jar jdbc ldap lifn lrq mailbox mailserver mailto md5 mid modem mtqp mupdate
  news nfs nntp opaquelocktoken phone pop pop3 pres printer prospero rdar res rtsp rvp rwhois rx
  sdp service shttp sip sips smb snews snmp soap.beep soap.beeps ssh t120 tag tcp tel telephone
  telnet tftp tip tn3270 tv urn uuid vemmi videotex view-source wais whodp whois++ x-man-page
  xmlrpc.beep xmlrpc.beeps z39.50r z39.50s`.split(/\s+/),
);

/** A test for ASCII letters, digits and some signs. */
function alphanumericOr(signs: string): (text: string, at: number) => boolean {
  const members = new Uint8Array(128).fill(1, 48, 58).fill(1, 65, 91).fill(1, 97, 123);
  for (const sign of signs) members[sign.charCodeAt(0)] = 1;
  return (text, at) => at >= 0 && at < text.length && members[text.charCodeAt(at)] === 1;
}

const inScheme = alphanumericOr("+-.");
const isUriSign = alphanumericOr("-_.!~*'()[];/:@&=+$,%?");
const isEmailSign = alphanumericOr("-_!~*'{|}/#?^`&=+$%");
const inUri = (text: string, at: number) => isUriSign(text, at) || isLoneBackslash(text, at);
const inEmail = (text: string, at: number) => isEmailSign(text, at) || isLoneBackslash(text, at);
const endsAddress = alphanumericOr("_~*/=+");

const SIGN = /[:@](?![ \n]|$)/g;

/** Whether a text could hold a bare address. This is quick, and rules out most texts. */
export function mayHaveAddress(text: string): boolean {
  for (let at = text.indexOf(":"); at >= 0; at = text.indexOf(":", at + 1)) {
    // A backquote after the colon makes a role.
    if (inScheme(text, at - 1) && !isSpace(text, at + 1) && text[at + 1] !== "`") return true;
  }
  return text.includes("@");
}

/** The first bare address in a text, from `floor` on. */
export function findAddress(text: string, floor: number): Address | undefined {
  SIGN.lastIndex = floor;
  while (SIGN.test(text)) {
    const at = SIGN.lastIndex - 1;
    const found = text[at] === ":" ? uriAround(text, at, floor) : emailAround(text, at, floor);
    if (!found) continue;
    if (text[at] === "@" || SCHEMES.has(text.slice(found.start, at).toLowerCase())) return found;
    // No part of an address of another scheme is a link, such as the `me@host` of `git://me@host`.
    SIGN.lastIndex = floor = found.end;
  }
  return undefined;
}

function uriAround(text: string, colon: number, floor: number): Address | undefined {
  let start = colon;
  while (start > floor && inScheme(text, start - 1)) start--;
  while (start < colon && !(isLetter(text[start]) && mayStart(text, start, floor))) start++;
  if (start === colon) return undefined;
  let end = endOfUriPart(text, colon + 1);
  if (text[end] === "#") end = endOfUriPart(text, end + 1);
  end = withoutPunctuation(text, colon + 1, end);
  return end > colon + 1 ? { start, end, url: unescape(text.slice(start, end)) } : undefined;
}

function endOfUriPart(text: string, at: number): number {
  while (inUri(text, at)) at++;
  return at;
}

/** The other characters of a scheme all come before the letters in ASCII. */
function isLetter(character: string): boolean {
  return character.charCodeAt(0) >= 65;
}

function emailAround(text: string, sign: number, floor: number): Address | undefined {
  if (!inEmail(text, sign + 1) || text[sign - 1] === "." || isEscaped(text, sign)) return undefined;
  let start = sign;
  while (start > floor && (inEmail(text, start - 1) || isLoneDot(text, start - 1))) start--;
  while (start < sign && (text[start] === "." || !mayStart(text, start, floor))) start++;
  let end = sign + 1;
  while (inEmail(text, end) || text[end] === ".") end++;
  end = withoutPunctuation(text, sign + 2, end);
  if (start === sign || end <= sign + 2) return undefined;
  return { start, end, url: `mailto:${unescape(text.slice(start, end))}` };
}

/** One backslash escapes a sign of an address. Two are a backslash, which no address has. */
function isLoneBackslash(text: string, at: number): boolean {
  return text[at] === "\\" && text[at + 1] !== "\\" && text[at - 1] !== "\\";
}

function isLoneDot(text: string, at: number): boolean {
  return text[at] === "." && text[at + 1] !== ".";
}

/** Moves an address's end back over the sentence's punctuation, unless a `>` closes it. */
function withoutPunctuation(text: string, floor: number, end: number): number {
  if (text[end] === ">" && inUri(text, end - 1)) return end;
  while (end > floor && !(endsAddress(text, end - 1) && mayEnd(text, end))) end--;
  return end;
}

/** The address that some text spells out, with `mailto:` before a bare email address. */
function spelledAddress(text: string): string {
  const url = joinAddress(text);
  const found = url.includes("@") ? findAddress(url, 0) : undefined;
  return found?.start === 0 && found.end === url.length && !url.includes("\\") ? found.url : url;
}

/** Where the text after a target's name leads: `name_`, `` `a name`_ `` or an address. */
export function readDestination(text: string): Destination {
  if (text.endsWith("_")) {
    const name = oneLine(text).slice(0, -1);
    if (isSimpleName(name)) return { alias: normalizeName(name) };
    if (/^`[^ ].*`$/.test(name)) return { alias: normalizeName(unescape(name.slice(1, -1))) };
  }
  return text.trim() === "" ? {} : { url: spelledAddress(text) };
}

/** Splits `label <destination>`, if that is what the text of a phrase reference is. */
export function splitEmbedded(text: string): [label: string, Destination] | undefined {
  const close = text.length - 1;
  if (text[close] !== ">" || isEscaped(text, close)) return undefined;
  let open = close - 1;
  while (open >= 0 && (!"<>".includes(text[open]) || isEscaped(text, open))) open--;
  const inside = text.slice(open + 1, close);
  if (text[open] !== "<" || inside === "" || inside !== inside.trim()) return undefined;
  if (open > 0 && !" \n".includes(text[open - 1])) return undefined;

  const label = unescape(text.slice(0, open).trimEnd());
  const isAlias = inside.endsWith("_") && !isEscaped(inside, inside.length - 1) &&
    findAddress(inside, 0)?.start !== 0;
  if (isAlias) {
    const alias = normalizeName(unescape(inside.slice(0, -1)));
    return [label || alias, { alias }];
  }
  const url = spelledAddress(inside);
  return [label || url, { url }];
}
