# Sites made from a standard-library package, the sample manual and the sample archive.
suite "sites in Chromium" deno test -A --no-check tests/documents/site/in_browser.ts
