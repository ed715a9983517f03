// An archive's lists of records and of values, and the fields on a record's page.

export const ARCHIVE = `
/* Lists of records. The columns have fixed widths, so that no long value can squeeze the titles. */
.site-records { table-layout: fixed; }
.site-records :is(th, td) { padding-inline: 0 1rem; }
.site-records :is(th, td)[dir="rtl"] { padding-inline: 1rem 0; }
.site-records td:not(:first-child) { color: var(--muted); font-size: 0.875rem; }
.site-records :is(th, td) { vertical-align: baseline; }
.site-records th:not(:first-child) { width: 21%; }
.site-records.dated :is(th, td):last-child { width: 7.5rem; padding-inline: 0; text-align: end; font-variant-numeric: tabular-nums; }
.site-records th button { min-height: 1.5rem; padding: 0; border: 0; background: none; color: inherit; font: inherit; text-align: inherit; cursor: pointer; }
.site-records th:is([aria-sort], :hover) button { color: var(--accent); }
.site-records [aria-sort="ascending"] button::after { content: "\\a0↑"; }
.site-records [aria-sort="descending"] button::after { content: "\\a0↓"; }
.list-filters { display: grid; grid-template-columns: repeat(auto-fill, minmax(9.5rem, 1fr)); gap: 0.6rem 0.75rem; align-items: end; margin-top: 1.25rem; }
.list-filters label > span { display: block; margin-bottom: 0.15rem; color: var(--muted); font-size: 0.8rem; font-weight: 600; line-height: 1.3; }
.list-filters :is(input, select) {
  width: 100%;
  height: 2.25rem;
  padding: 0 0.5rem;
  border: 1px solid var(--line);
  border-radius: 0.4rem;
  background: var(--panel);
  color: inherit;
  font: inherit;
  text-overflow: ellipsis;
}
.list-status, .site-summary, .site-values .count { color: var(--muted); font-size: 0.875rem; }
.list-status button { margin-inline-start: 0.75rem; padding: 0; border: 0; background: none; color: var(--accent); font: inherit; text-decoration: underline; cursor: pointer; }
.list-pager:not([hidden]) { display: flex; flex-wrap: wrap; align-items: center; justify-content: center; font-size: 0.92rem; }
.list-pager > * { padding: 0.4rem clamp(0.3rem, 1.5vw, 0.75rem); }
.list-pager a:not([href]) { visibility: hidden; }
@media screen and (max-width: 36rem) {
  .site-records :is(th, td):not(:first-child, .dated :last-child) { display: none; }
  .site-records.dated :is(th, td):last-child { width: 5.75rem; }
}

/* Lists of values */
ul.site-values { padding: 0; columns: 14rem; list-style: none; }
.site-values li { padding-block: 0.15rem; break-inside: avoid; }
.site-values li[dir="rtl"] { text-align: end; }

/* A record's page */
h2 + .table-box > table.fields tr:first-child > * { border-top: 0; }
h2:has(+ .table-box > table.fields) { margin-bottom: 0; }
h2 + .table-box:has(> table.fields) { margin-top: 0; }
table.fields .field-list { display: grid; grid-template-columns: fit-content(45%) minmax(0, 1fr); gap: 0 1rem; margin-block: 0; }
table.fields .field-list > dd { margin: 0; }
table.fields :is(ul, li > *) { margin-block: 0; }
table.fields .field-list > dt { color: var(--muted); font-size: 0.82rem; line-height: 1.85; }
table.fields .field-list:has(.field-list) { display: block; }
table.fields .field-list .field-list { padding-inline-start: 0.75rem; border-inline-start: 2px solid var(--line); }
/* The rest of a line that wraps is indented, so that each turn or verse can be seen to start. */
.line-block > .line { padding-inline-start: 0.8rem; text-indent: -0.8rem; }

/* Text that runs from the right */
.line-block[dir="rtl"] .line-block { margin: 0 1.5rem 0 0; }
pre[dir="rtl"] { direction: rtl; }
.permalink { unicode-bidi: isolate; }
.site-title span { unicode-bidi: plaintext; }

@media print {
  .site-fields, .list-filters, .list-status button, .list-pager a { display: none; }
  .site-records tr { break-inside: avoid; }
}
`;
