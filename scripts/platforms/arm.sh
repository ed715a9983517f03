#!/usr/bin/env bash
# Runs tests with both commands on Deno's aarch64 build, under qemu. Needs x86_64 Debian.
# Usage: deno task test:arm [TEST_FILE...]
source "$(dirname "$0")/common.sh"

install_debian qemu-user libc6-arm64-cross libgcc-s1-arm64-cross
fetch_deno linux-arm64-glibc
chmod +x "$cache/linux-arm64-glibc/deno"

# The bundle is what the binaries hold, and under emulation it starts much sooner than the source.
npx -y "deno@$deno_version" task -q pack

# wrapper NAME LAUNCHER: writes a script that stands for the command, and prints its path.
wrapper() {
  local line=(
    qemu-aarch64 -L /usr/aarch64-linux-gnu "$cache/linux-arm64-glibc/deno"
    run --no-config --no-prompt -RW --allow-net=127.0.0.1 "$root/dist/npm/$2"
  )
  printf '#!/bin/bash\nDENO_DIR=%q exec %s "$@"\n' "$cache/arm-deno" "${line[*]@Q}" >"$cache/$1"
  chmod +x "$cache/$1"
  echo "$cache/$1"
}

ST_EXTRACT=$(wrapper st.extract cli.js) ST_DOC=$(wrapper st.doc doc.js) \
  npx -y "deno@$deno_version" task -q test:only "${tests[@]}"
