// What a site adds to a document's text: links to its parts, tabs and places to break a name.

export const TEXT = `
/* Links to a heading or an entry */
.permalink { margin-inline-start: 0.4em; color: var(--muted); font-weight: 400; text-decoration: none; opacity: 0; }
.permalink::before { content: "#"; }
:hover > .permalink, .permalink:focus { opacity: 1; }
@media (hover: none) { .permalink { opacity: 1; } }
.signature-line { display: block; padding-left: 7ch; text-indent: -7ch; }
.signature-line:only-child { padding-left: 4ch; text-indent: -4ch; }
.parameter { display: inline-block; max-width: 100%; padding-left: 2ch; text-indent: -2ch; baseline-source: first; }
.signature + .signature { margin-top: -0.25rem; padding-top: 0; }

/* A name breaks between its parts only where the lines are short. */
@media screen and (min-width: 56rem) { main wbr { display: none; } }

/* Images that come in a pair, one for each colour scheme */
.only-dark { display: none; background: none; }
@media screen {
  [data-theme="dark"] .only-dark { display: revert; }
  [data-theme="dark"] .only-light { display: none; }
}
@media screen and (prefers-color-scheme: dark) {
  :root:not([data-theme="light"]) .only-dark { display: revert; }
  :root:not([data-theme="light"]) .only-light { display: none; }
}

/* Tabs. On paper, and without the script, all are shown below their titles. */
.tab-list { display: none; }
@media screen {
  .tabs { margin: 1.1rem 0; }
  .tab-list { display: flex; flex-wrap: wrap; border-bottom: 1px solid var(--line); }
  .tab-list > button {
    margin-bottom: -1px;
    padding: 0.4rem 0.9rem;
    border: 0;
    border-bottom: 2px solid transparent;
    background: none;
    color: var(--muted);
    font: inherit;
    font-size: 0.92rem;
    font-weight: 600;
    cursor: pointer;
  }
  .tab-list > :is(:hover, [aria-selected="true"]) { color: var(--accent); }
  .tab-list > [aria-selected="true"] { border-color: var(--accent); }
  .tab-list ~ .tab { padding: 0; border: 0; }
  .tab-list ~ .tab > .title, .tab.is-closed { display: none; }
}
@media print {
  .permalink { display: none; }
  mark.found { background: none; color: inherit; }
}
`;
