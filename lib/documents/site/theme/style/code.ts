// Highlighted code, its marked lines and its copy button.

export const CODE = `
/* Code. The classes that start with hl- are ours, and those with hljs- are highlight.js's. */
.hl-keyword, .hljs-keyword, .hljs-doctag, .hljs-template-tag, .hljs-selector-tag { color: var(--keyword); }
.hl-string, .hljs-string, .hljs-regexp, .hljs-addition, .hljs-code, .hljs-link { color: var(--string); }
.hl-constant, .hljs-number, .hljs-literal, .hljs-symbol, .hljs-bullet { color: var(--constant); }
.hljs-variable, .hljs-template-variable, .hljs-meta { color: var(--constant); }
.hl-builtin, .hl-definition, .hljs-built_in, .hljs-type, .hljs-title, .hljs-section { color: var(--accent); }
.hljs-attr, .hljs-attribute, .hljs-selector-class, .hljs-selector-id, .hljs-selector-pseudo { color: var(--accent); }
.hljs-name { color: var(--keyword); }
.hljs-subst { color: var(--text); }
.hljs-deletion { color: var(--danger); }
.hl-definition, .hljs-section, .hljs-strong { font-weight: 600; }
.hl-comment, .hl-output, .hl-prompt, .hljs-comment, .hljs-quote { color: var(--muted); }
.hl-comment, .hljs-comment, .hljs-emphasis { font-style: italic; }
.hl-prompt { -webkit-user-select: none; user-select: none; }

@media screen { code:has(> .code-line) { display: block; width: max-content; min-width: 100%; } }
.code-line.emphasized {
  display: inline-block;
  width: calc(100% + 2rem);
  min-height: 1lh;
  margin: 0 -1rem;
  padding: 0 1rem;
  background: var(--found);
  box-shadow: inset 3px 0 var(--caution);
  vertical-align: top;
}

.code-box { position: relative; display: flow-root; margin: 0.9rem 0; }
.code-box > pre { margin: 0; }
blockquote:has(> .code-box:only-child) { padding-inline-start: 0; border: 0; }
.copy-button {
  position: absolute;
  top: 0.4rem;
  right: 0.4rem;
  padding: 0.3rem 0.6rem;
  border: 1px solid var(--line);
  border-radius: 0.4rem;
  background: var(--page);
  color: var(--muted);
  font: inherit;
  font-size: 0.75rem;
  cursor: pointer;
  opacity: 0;
}
.copy-button::before { content: attr(aria-label); }
.code-box:is(:hover, :focus-within) > .copy-button { opacity: 1; }
/* Without a mouse the button is always shown, on the block's edge so that it hides no code. */
@media (hover: none) { .copy-button { top: -0.7rem; padding-block: 0.15rem; opacity: 1; } }
@media print { .copy-button { display: none; } }
`;
