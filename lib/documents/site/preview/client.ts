// The script that a served page runs: it lists the build's problems, and reloads after the next build.

export const CLIENT_PATH = "st-doc/preview/client.js";
/** Answers with the version and the messages. With `?after=VERSION`, it waits for another version. */
export const STATE_PATH = "st-doc/preview/state.json";

/** The only thing in which a served page differs from a built one. */
export function clientTag(version: string, isFound: boolean): string {
  return `<script src="/${CLIENT_PATH}" data-version="${version}" data-found="${isFound}"></script>`;
}

const STYLE = `
#st-preview {
  position: fixed; inset: auto 1rem 1rem auto; z-index: 100; box-sizing: border-box;
  max-width: min(50rem, 100vw - 2rem); max-height: 40vh; overflow: auto; padding: 0.5rem 0.75rem;
  border: 2px solid #c2410c; border-radius: 6px; background: Canvas; color: CanvasText;
  font: 0.85rem/1.5 system-ui, sans-serif;
}
#st-preview details { margin: 0; padding: 0; border: 0; background: none }
#st-preview summary { cursor: pointer; font-weight: 600 }
#st-preview ul { margin: 0.5rem 0 0; padding-left: 1.25rem; overflow-wrap: anywhere }
#st-preview li { margin: 0; font-family: ui-monospace, monospace }
@media print { #st-preview { display: none } }
`;

export const CLIENT = `"use strict";
(() => {
  const { version, found } = document.currentScript.dataset;
  const scrollKey = "st-preview " + location.pathname;
  // The place to return to. It outlasts a page that is missing or too short in the middle of a save.
  let wanted = sessionStorage.getItem(scrollKey);
  sessionStorage.removeItem(scrollKey);
  if (wanted !== null) {
    const restore = () => wanted !== null && scrollTo({ top: Number(wanted), behavior: "instant" });
    restore();
    addEventListener("load", restore);
    for (const name of ["wheel", "touchstart", "keydown", "pointerdown"]) {
      addEventListener(name, () => wanted = null, { passive: true });
    }
  }

  let isReloading = false;
  addEventListener("pagehide", () => isReloading || (history.scrollRestoration = "auto"));

  function reload() {
    const isShort = found === "false" || document.documentElement.scrollHeight - innerHeight < wanted;
    sessionStorage.setItem(scrollKey, isShort && wanted !== null ? wanted : scrollY);
    // The browser would return to where the page was last, which may be the top of a missing one.
    history.scrollRestoration = "manual";
    isReloading = true;
    location.reload();
  }

  function add(parent, tag, text = "") {
    return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }));
  }

  function show({ messages, total, isOpen }) {
    document.getElementById("st-preview")?.remove();
    if (total === 0) return;
    const panel = Object.assign(add(document.body, "aside"), { id: "st-preview" });
    panel.setAttribute("aria-label", "Problems in the sources");
    add(panel, "style", ${JSON.stringify(STYLE)});
    const details = Object.assign(add(panel, "details"), { open: isOpen });
    add(details, "summary", total === 1 ? "1 problem" : total + " problems");
    const list = add(details, "ul");
    for (const message of messages) add(list, "li", message);
    if (total > messages.length) add(list, "li", "and " + (total - messages.length) + " more");
  }

  // A browser allows few connections to one server, so a hidden tab gives its own up.
  let waiting;
  async function follow() {
    waiting?.abort();
    const { signal } = waiting = new AbortController();
    for (let query = ""; !document.hidden && !signal.aborted;) {
      try {
        const state = await (await fetch("/${STATE_PATH}" + query, { signal })).json();
        if (state.version !== version) return reload();
        if (query === "") show(state);
        query = "?after=" + version;
      } catch {
        // The server has stopped, and may be started again.
        await new Promise((resume) => setTimeout(resume, 1000));
      }
    }
  }
  document.addEventListener("visibilitychange", follow);
  follow();
})();
`;
