// The switch between light and dark.

export const COLOURS: string = String.raw`
// The colour switch

// This runs before the first paint, so that a dark page does not flash white.
const storedTheme = withStorage((storage) => storage.getItem("st-doc-theme"));
if (storedTheme) html.dataset.theme = storedTheme;

onReady(".colour-switch", (button) => {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => html.dataset.theme ? html.dataset.theme === "dark" : system.matches;
  button.setAttribute("aria-pressed", isDark());
  button.addEventListener("click", () => {
    html.dataset.theme = isDark() ? "light" : "dark";
    button.setAttribute("aria-pressed", isDark());
    withStorage((storage) => storage.setItem("st-doc-theme", html.dataset.theme));
  });
});
`;
