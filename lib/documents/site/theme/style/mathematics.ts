// Formulas. The rules for Temml's classes draw what a browser's MathML does not.

export const MATHEMATICS = `
/* Mathematics. No font is downloaded: these come with Windows, macOS, Android and most Linux. */
math {
  font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "DejaVu Math TeX Gyre", "Noto Sans Math", math;
  font-size-adjust: 0.48;
  font-weight: normal;
  line-height: normal;
  text-indent: 0;
  overflow-wrap: normal;
}
div.math { display: flex; gap: 1rem; align-items: center; margin: 0.9rem 0; }
div.math:target { background: var(--found); }
.formula { flex: 1; min-width: 0; padding: 0.3rem 0.1rem; overflow: auto hidden; }
/* Centred where it fits. Otherwise it starts at the edge, so that all of it can be scrolled to. */
.formula > math { width: max-content; min-width: 100%; }
.equation-number { color: var(--muted); }
.formula { counter-reset: row; }
.tml-eqn::before { counter-increment: row; content: "(" counter(row) ")"; }
.tml-left { text-align: left; }
.tml-right { text-align: right; }
.tml-jot > mtr > mtd { padding-block: 0.5ex; }
.tml-sml-pad, .tml-med-pad, .tml-lrg-pad { padding-left: 0.08em; }
/* Chromium neither wraps a formula nor draws menclose. */
@supports not (-moz-appearance: none) {
  span.math > math:has(> mrow + mrow) { display: inline-flex; flex-wrap: wrap; align-items: baseline; }
  .tml-left { text-align: -webkit-left; }
  .tml-right { text-align: -webkit-right; }
  .tml-overline { padding-top: 0.1em; border-top: 0.06em solid; }
  .tml-underline { padding-bottom: 0.1em; border-bottom: 0.06em solid; }
  .tml-fbox { padding: 0.25em; border: 0.06em solid; }
  menclose[notation*="strike"] {
    background: linear-gradient(to top left, transparent 47%, currentColor 48% 52%, transparent 53%);
  }
  .tml-vec, [class*="chr-"][class*="-vec"] { scale: 0.75; }
}
@media print { .formula { overflow: visible; } }
`;
