# What the runs on other platforms share. Each keeps what it sets up in $cache, to be quick next time.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
source .ci/debian.sh

root=$PWD
cache=${XDG_CACHE_HOME:-$HOME/.cache}/structuredtext
deno_version=2.9.6
mkdir -p "$cache"
export NO_COLOR=1 DENO_NO_UPDATE_CHECK=1

tests=("$@")
((${#tests[@]} > 0)) || tests=(tests/commands/{golden,doc/serve,extract/process,extract/writing}_test.ts)

# fetch_deno PLATFORM: unpacks Deno's own build for it into $cache/PLATFORM.
fetch_deno() {
  [[ ! -d $cache/$1 ]] || return 0
  local unpacked
  unpacked=$(mktemp -d -p "$cache")
  (cd "$unpacked" && tar -xzf "$(npm pack --silent "@deno/$1@$deno_version")")
  mv "$unpacked/package" "$cache/$1"
  rm -r "$unpacked"
}
