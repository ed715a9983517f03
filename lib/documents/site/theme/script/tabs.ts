// Turns a run of titled blocks into tabs. Without the script, all the blocks are shown.

export const TABS: string = String.raw`
// Tabs

/** For each tab's panel, the function that shows it. */
const panelOpeners = new Map();

/** Opens the tabs and folded boxes that hide an element. */
function uncover(target) {
  for (let above = target; above; above = above.parentElement) {
    if (above.matches("details")) above.open = true;
    panelOpeners.get(above)?.();
  }
  markScrollers();
}

onReady(".tabs", (tabs) => {
  const panels = [...tabs.children].filter((child) => child.matches(".tab") && child.querySelector(":scope > .title"));
  if (panels.length === 0) return;
  const list = element("div", { className: "tab-list" });
  list.setAttribute("role", "tablist");

  function select(chosen) {
    panels.forEach((panel, index) => {
      panel.classList.toggle("is-closed", index !== chosen);
      list.children[index].setAttribute("aria-selected", index === chosen);
      list.children[index].tabIndex = index === chosen ? 0 : -1;
    });
  }

  panels.forEach((panel, index) => {
    const id = "st-doc_tab-" + panelOpeners.size;
    const button = element("button", { type: "button", id }, panel.querySelector(":scope > .title").textContent);
    panel.id ||= id + "-panel";
    panel.tabIndex = 0;
    panel.setAttribute("role", "tabpanel");
    panel.setAttribute("aria-labelledby", id);
    button.setAttribute("role", "tab");
    button.setAttribute("aria-controls", panel.id);
    button.addEventListener("click", () => chooseTab(button));
    list.append(button);
    panelOpeners.set(panel, () => select(index));
  });
  list.addEventListener("keydown", (event) => {
    const buttons = [...list.children], at = buttons.indexOf(event.target);
    const forward = getComputedStyle(list).direction === "rtl" ? -1 : 1;
    const next = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
    if (next === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    buttons.at(next % buttons.length).focus();
    document.activeElement.click();
  });
  panels[0].before(list);
  select(Math.max(0, panels.findIndex((panel) => panel.matches(".selected"))));
});

/** Shows a tab, and those of the same title elsewhere on the page. The button stays where it is. */
function chooseTab(button) {
  const { top } = button.getBoundingClientRect();
  const namesakes = [...document.querySelectorAll(".tab-list > button")]
    .filter((other) => other.textContent === button.textContent);
  for (const one of [...namesakes, button]) {
    panelOpeners.get(document.getElementById(one.getAttribute("aria-controls")))();
  }
  markScrollers();
  scrollBy(0, button.getBoundingClientRect().top - top);
}

function uncoverTarget() {
  const target = targetOfAddress();
  if (!target?.closest(".tab.is-closed, details:not([open])")) return;
  uncover(target);
  target.scrollIntoView();
}

addEventListener("hashchange", uncoverTarget);
onReady("body", uncoverTarget);
`;
