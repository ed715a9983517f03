# Sites made from a standard-library package, the samples, a small project and an archive of 300
# records, read from file://.
suite "sites in Chromium and Firefox" deno test --lock=deno.lock -A --no-check tests/documents/site/in_browser.ts
