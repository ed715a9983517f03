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
  # These need the packages that st.doc uses, and its reader of Sphinx projects.
  mkdir docs
  echo 'project = "Sea"; extensions = ["myst_parser", "sphinx.ext.autodoc"]' >docs/conf.py
  printf '# Sea\n\n```js\nlet tide\n```\n\n```{math}\nx^2\n```\n\n```{eval-rst}\n.. autofunction:: sea.tide\n```\n' >docs/index.md
  "$2" . --project --site manual
  for wanted in '>let</span>' '<msup>' '<em>twice</em>'; do grep -qF "$wanted" manual/index.html; done
}

run_in_clone() {
  git clone -q "file://$root" "$scratch/clone"
  cd "$scratch/clone"
  export DENO_DIR=$scratch/empty-cache
  deno run -R cli.ts testdata/samples/tides.st TITLE -r
  deno run -R doc.ts testdata/site/manual/index.rst >/dev/null
  [[ -z $(find "$DENO_DIR" -name package.json) && -z $(git status --porcelain --ignored) ]]
}

install_from_clone() {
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
  cp -r ./*.ts deno.json deno.lock editors lib scripts "$scratch/source"
  DENO_COMPILER=$old_deno/bin/deno deno task --config "$scratch/source/deno.json" compile
  mv "$scratch"/source/dist/st.* "$binaries"
  rm -r "$scratch/source"
  check_contents "$binaries/st.extract" st.extract
  check_contents "$binaries/st.doc" st.doc
  try_commands "$binaries/st.extract" "$binaries/st.doc"
}

# check_contents BINARY COMMAND: it has only its own permissions, and none of the tests' packages.
check_contents() {
  local allowed='{ "allow_read": [], "allow_write": [] }'
  [[ $2 == st.extract ]] || allowed=$(jq '.allow_net = ["127.0.0.1"]' <<<"$allowed")
  grep -aoE '"permissions":\{"allow[^}]*\}' "$1" | sed 's/^"permissions"://' |
    jq -e --argjson allowed "$allowed" 'del(.allow_import) | map_values(select(.)) == $allowed'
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
    check_contents "$scratch/baseless" "$command"
  done
}

# test_commands FOLDER: the tests that run the commands as processes, with the two in that folder.
test_commands() {
  ST_EXTRACT=$1/st.extract ST_DOC=$1/st.doc deno task -q test:commands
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
  check_licences THIRD-PARTY-LICENSES
  try_commands "$PWD/st.extract" "$PWD/st.doc"
}

# check_licences FILE: it has a heading for each package that the source names.
check_licences() {
  local packages package
  packages=$(grep -rhoP 'import\(\s*"npm:\K@?[^@"]+@[\d.]+' "$root/lib" | sort -u)
  for package in $packages; do grep -xF "$package" "$1"; done
}

install_tarball() {
  local tarball
  tarball=$(deno task -q pack)
  # The README's own line, with the commands going into the scratch folder.
  npm_config_prefix=$scratch/global bash -c "$(grep -m1 '^npm install -g ' README.md)"
  "$scratch/global/bin/st.extract" --version
  mkdir "$consumer"
  cd "$consumer"
  echo '{ "type": "module" }' >package.json
  npm install --offline --no-audit --no-fund "$root/$tarball"
  jq -e 'keys | map(select(test("dependencies"; "i"))) == []' \
    node_modules/@structuredtext/st/package.json
  [[ $(find node_modules -name package.json | wc -l) == 1 ]]
  check_licences node_modules/@structuredtext/st/dist/npm/THIRD-PARTY-LICENSES
  cp "$root"/tests/shipping/*.ts .
  try_commands "$PWD/node_modules/.bin/st.extract" "$PWD/node_modules/.bin/st.doc"
}

install_from_git() {
  cd "$(mktemp -d -p "$scratch")"
  echo '{}' >package.json
  npm install --no-audit --no-fund "git+file://$root"
  [[ $(find node_modules -name package.json | wc -l) == 1 ]]
  try_commands "$PWD/node_modules/.bin/st.extract" "$PWD/node_modules/.bin/st.doc"
}

check_bundle_size() {
  cd "$consumer"
  local size
  size=$("$npm_tools/esbuild" --bundle --minify --format=esm \
    <<<'import { extract } from "@structuredtext/st"; console.log(extract("A: 1"));' | wc -c)
  echo "$size bytes"
  ((size > 10000 && size < 40000))
}

# test_commands_on RUNTIME: the commands' tests, with the installed package run by Node or Bun.
test_commands_on() {
  local folder command
  folder=$(mktemp -d -p "$scratch")
  for command in st.extract st.doc; do
    printf '#!/bin/sh\nexec "%s" "%s" "$@"\n' "$1" "$consumer/node_modules/.bin/$command" >"$folder/$command"
    chmod +x "$folder/$command"
  done
  test_commands "$folder"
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
