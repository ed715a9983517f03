# Installs the programs that CI needs. All but Debian's go into the scratch folder.
source .ci/debian.sh

conda=$scratch/conda
old_deno=$scratch/deno-1.41
npm_tools=$scratch/npm/node_modules/.bin

install_tools() {
  if ! command -v micromamba >/dev/null; then
    echo "CI needs micromamba, to install Deno 1.41.0, Node 20 and other tools." >&2
    exit 1
  fi
  # Tests that need one of these are ignored without it.
  install_debian acl bsdutils busybox chromium dash docbook-xml firefox-esr fish git hugo jq libreoffice-calc \
    libxml2-utils man-db pandoc pre-commit python3 python3.11-doc python3-flask python3-networkx \
    python3-rich python3-sphinx sqlite3 time unzip vim zsh
  micromamba create -q -y -p "$old_deno" -c conda-forge deno=1.41.0
  micromamba create -q -y -p "$conda" -c conda-forge actionlint nodejs=20
  micromamba create -q -y -p "$scratch/duckdb" -c conda-forge duckdb-cli
  mkdir "$scratch/npm"
  echo '{ "allowScripts": { "bun": true, "esbuild": true } }' >"$scratch/npm/package.json"
  npm install --prefix "$scratch/npm" --no-audit --no-fund bun@1.5.0 esbuild@0.28.2 typescript@7.1.2

  local deno
  deno=$(npx -y deno@2.9.6 eval 'console.log(Deno.execPath())')
  PATH=$(dirname "$deno"):$PATH:$scratch/duckdb/bin
}
