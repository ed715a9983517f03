const SAFE_START = /^(?:https?:|[#/.])/;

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
