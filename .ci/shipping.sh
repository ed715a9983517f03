# The steps that use the package as its users get it, each away from the source.

binaries=$scratch/bin
consumer=$scratch/consumer

# try_commands ST_EXTRACT ST_DOC: does enough that modules which load on demand are needed too.
try_commands() {
  cd "$(mktemp -d -p "$scratch")"
  printf 'A: 1\n' >a.st
  "$1" a.st -w --set 'A=*two*'
  diff a.st - <<<'A: *two*'
  "$1" a.st A --render html | grep -F '<em>two</em>'
  printf 'def tide():\n    """Rise *twice*."""\n' >sea.py
  "$2" a.st sea.py --site site
  grep -rqF '<em>twice</em>' site
}

install_from_clone() {
  git clone -q "file://$root" "$scratch/clone"
  cd "$scratch/clone"
  export DENO_INSTALL_ROOT=$scratch/installed
  deno install -g -RW -n st-extract cli.ts
  deno install -g -RW -n st-doc doc.ts
  cd "$DENO_INSTALL_ROOT/bin"
  ln -s st-extract st.extract
  try_commands "$PWD/st.extract" "$PWD/st-doc"
}

# Built from a copy that is then removed, so a module left out of the binary can't be found.
build_binaries() {
  mkdir "$scratch/source" "$binaries"
  cp -r ./*.ts deno.json deno.lock lib scripts "$scratch/source"
  DENO_COMPILER=$old_deno/bin/deno deno task --config "$scratch/source/deno.json" compile
  mv "$scratch"/source/dist/st.* "$binaries"
  rm -r "$scratch/source"
  check_contents "$binaries/st.extract"
  check_contents "$binaries/st.doc"
  try_commands "$binaries/st.extract" "$binaries/st.doc"
}

# check_contents BINARY: it may only read and write, and knows nothing of the tests' packages.
check_contents() {
  grep -aoE '"permissions":\{"allow[^}]*\}' "$1" | sed 's/^"permissions"://' |
    jq -e 'del(.allow_import) | map_values(select(.)) | keys == ["allow_read", "allow_write"]'
  if grep -aqF fast-check "$1"; then
    echo "$1 holds the tests' packages."
    return 1
  fi
}

# Current Deno's base needs a download. With a small program in its place the result won't run,
# but it holds what a release would.
check_release_contents() {
  DENORT_BIN=$(type -P true) deno task compile
  for command in st.extract st.doc; do
    mv "dist/$command" "$scratch/baseless"
    check_contents "$scratch/baseless"
  done
}

test_binaries() {
  ST_EXTRACT=$binaries/st.extract ST_DOC=$binaries/st.doc \
    deno test --no-check -RW --allow-run --allow-env \
    tests/commands/golden_test.ts tests/commands/extract/process_test.ts tests/commands/extract/writing_test.ts
}

build_archives() {
  local target archive
  target=$(deno eval 'console.log(Deno.build.target)')
  DENO_COMPILER=$old_deno/bin/deno deno task compile --target "$target"
  cd dist
  sha256sum --check --strict SHA256SUMS
  mkdir "$scratch/unpacked"
  while read -r _ archive; do tar -xzf "$archive" -C "$scratch/unpacked"; done <SHA256SUMS
  cd "$scratch/unpacked"
  grep -H '^.SH OPTIONS' st.extract.1
  grep -H '^.SH OPTIONS' st.doc.1
  try_commands "$PWD/st.extract" "$PWD/st.doc"
}

install_tarball() {
  local tarball
  tarball=$(deno task -q pack)
  mkdir "$consumer"
  cd "$consumer"
  echo '{ "type": "module" }' >package.json
  npm install --offline --no-audit --no-fund "$root/$tarball"
  jq -e 'keys | map(select(test("dependencies"; "i"))) == []' \
    node_modules/@structuredtext/st/package.json
  cp "$root"/tests/shipping/*.ts .
}

check_consumer() {
  cd "$consumer"
  "$npm_tools/tsc" --noEmit --strict --skipLibCheck false --types "" \
    --module nodenext --target es2022 --lib es2022,dom typed_consumer.ts
  # The validators' own declarations need more of the runtime's types than ours do.
  npm install --no-audit --no-fund $(jq -r '.imports | .zod, .valibot, .arktype | ltrimstr("npm:")' "$root/deno.json")
  "$npm_tools/tsc" --noEmit --strict --skipLibCheck --types "" \
    --module nodenext --target es2022 --lib es2022,dom typed_schemas.ts
}

test_runtime() {
  cd "$consumer"
  "$1" --version
  "$npm_tools/esbuild" on_server.ts --bundle --packages=external --platform=node --format=esm \
    --log-level=warning --outfile=on_server.js
  cd "$(mktemp -d -p "$scratch")"
  timeout 120 "$1" "$consumer/on_server.js"
}

test_browser() {
  cd "$consumer"
  chromium --version 2>/dev/null
  "$npm_tools/esbuild" in_browser.ts --bundle --platform=browser --log-level=warning \
    --outfile=in_browser.js
  echo '<!doctype html><meta charset="utf-8"><body><script src="in_browser.js"></script>' >page.html
  local flags=(
    --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync --user-data-dir="$scratch/chromium"
  )
  # Chromium won't start as root with its sandbox on.
  ((EUID != 0)) || flags+=(--no-sandbox)
  timeout 120 chromium "${flags[@]}" --virtual-time-budget=10000 --dump-dom "file://$PWD/page.html" \
    2>chromium.log || { cat chromium.log; return 1; }
}
