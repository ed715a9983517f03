const SAFE_START = /^(?:https?:|[#/.])/;

// Not within a word or a path, nor after `=` or `="`, where it is the value of an attribute.
const BARE_START = /(?<![\w./@=+-]|=["'])/;
// Besides white space, it ends at a quote, a bracket, a dash or a CJK stop.
const WEB_ADDRESS =
  /(?:(?:https?|ftp):\/\/|mailto:|www\.)\w[^\s<>"[\]«»“”‘’—…、。，；！？（）「」\uffff]*/;
// Not `user:secret@host.org` or `git@host.org:path`.
const MAIL_ADDRESS =
  /(?<![:\x80-\uffff])\w[\w.+-]{0,63}@(?:[a-z\d-]{1,63}\.){1,9}[a-z]{2,24}(?![\w@-]|[.:/][\w/~])/;
/** An address with no markup round it. The first group is set for a mail address. */
export const BARE_ADDRESS: RegExp = new RegExp(
  `${BARE_START.source}(?:${WEB_ADDRESS.source}|(${MAIL_ADDRESS.source}))`,
  "gi",
);
/** A quick test, which every text that holds a bare address passes. */
export const MAYBE_BARE_ADDRESS = /:\/\/|mailto:|www\.|@/i;

/** Whether following an address could run a script. */
export function isScriptAddress(url: string): boolean {
  if (SAFE_START.test(url)) return false;
  // Browsers overlook spaces and control characters, which a tree made by hand may hold.
  return /^(?:javascript|vbscript|data):/i.test(url.replace(/[^!-\uffff]+/g, ""));
}

/** A bare address, less the punctuation of the sentence and any brackets that it did not open. */
export function trimAddress(address: string): string {
  let unopened = address.split(")").length - address.split("(").length;
  let end = address.length;
  for (; end > 0; end--) {
    const last = address[end - 1];
    if (last === ")" && unopened > 0) unopened--;
    else if (!".,:;!?*_~'".includes(last)) break;
  }
  return address.slice(0, end);
}

/** The addresses that stand in plain text, each with the address to link to. */
export function* bareAddresses(
  text: string,
): Generator<{ start: number; end: number; url: string }> {
  if (!MAYBE_BARE_ADDRESS.test(text)) return;
  for (const { 0: word, 1: mail, index } of text.matchAll(BARE_ADDRESS)) {
    const address = trimAddress(word.split(/[،؛؟：【】『』\u200e\u200f]/)[0]);
    const scheme = mail ? "mailto:" : /^www/i.test(address) ? "http://" : "";
    yield { start: index!, end: index! + address.length, url: scheme + address };
  }
}
