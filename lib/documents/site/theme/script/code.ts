// The copy button of each block of code, and the keyboard's stops at what scrolls sideways.

export const CODE: string = String.raw`
// Code

/** What a reader would type. Of a session that is the commands, without prompts and output. */
function textToCopy(code) {
  const copy = code.cloneNode(true);
  // An output line goes with its line end, so it is marked by a character that no page holds.
  for (const output of copy.querySelectorAll(".hl-output")) output.replaceWith("\0");
  for (const prompt of copy.querySelectorAll(".hl-prompt")) prompt.remove();
  const lines = copy.textContent.split("\n").filter((line) => !line.includes("\0"));
  return lines.join("\n").trimEnd() || code.textContent;
}

async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page that is served without HTTPS has only the older way.
    const fill = (event) => {
      event.clipboardData.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return isCopied;
  }
}

onReady("[data-pagefind-body] pre > code", (code) => {
  // The style sheet shows the label, so that it is no part of the page's text.
  const button = element("button", { type: "button", className: "copy-button" });
  const setLabel = (label) => button.setAttribute("aria-label", label);
  const block = code.parentElement, box = element("div", { className: "code-box" });
  setLabel("Copy");
  button.setAttribute("aria-live", "polite");
  button.addEventListener("click", async () => {
    setLabel(await copyText(textToCopy(code)) ? "Copied" : "Not copied");
    setTimeout(setLabel, 2000, "Copy");
  });
  block.replaceWith(box);
  box.append(block, button);
});

/** Only what scrolls needs to be a stop for the keyboard. Without the script, all of them are. */
function markScrollers() {
  const boxes = [...document.querySelectorAll("pre[tabindex], .table-box, .formula")];
  // All are measured before any is changed, so that the page is laid out only once.
  const stops = boxes.map((box) => box.clientWidth === 0 || box.scrollWidth > box.clientWidth);
  boxes.forEach((box, index) => box.tabIndex = stops[index] ? 0 : -1);
}

addEventListener("resize", markScrollers);
onReady("body", markScrollers);
`;
