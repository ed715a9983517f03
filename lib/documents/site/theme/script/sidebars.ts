// Keeps the current entry of each sidebar in sight.

export const SIDEBARS: string = String.raw`
// The sidebars

function scrollToCurrent(sidebar) {
  const top = sidebar.querySelector("[aria-current]")?.offsetTop ?? 0;
  const isInSight = top >= sidebar.scrollTop && top <= sidebar.scrollTop + sidebar.clientHeight * 0.8;
  if (!isInSight) sidebar.scrollTop = top - sidebar.clientHeight / 2;
}

onReady(".sidebar-pages, .sidebar-contents", (sidebar) => {
  scrollToCurrent(sidebar);
  sidebar.addEventListener("toggle", () => scrollToCurrent(sidebar));
  sidebar.addEventListener("click", ({ target }) => {
    if (target.closest("a") && sidebar.hidePopover) sidebar.togglePopover(false);
  });
});

/** Marks the part that is being read in the page's contents. */
onReady(".sidebar-contents", (sidebar) => {
  const parts = Array.from(sidebar.querySelectorAll("a"), (link) => ({ link, start: targetOfAddress(link) }))
    .filter(({ start }) => start);
  if (parts.length === 0) return;
  let marked;

  function update() {
    const edge = parseFloat(getComputedStyle(parts[0].start).scrollMarginTop) + 24;
    const passed = countWhile(parts, ({ start }) => start.getBoundingClientRect().top <= edge);
    const link = parts[passed - 1]?.link;
    if (link === marked) return;
    marked?.removeAttribute("aria-current");
    marked = link;
    link?.setAttribute("aria-current", "location");
    scrollToCurrent(sidebar);
  }

  addEventListener("scroll", update, { passive: true });
  update();
});
`;
