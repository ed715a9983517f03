#!/usr/bin/env bash
# Runs tests on Deno's Windows build, under Wine. Needs x86_64 Debian, and root for the chroot.
# Usage: deno task test:windows [TEST_FILE...]
source "$(dirname "$0")/common.sh"

if ((EUID != 0)); then
  echo "This needs root, to enter the Debian 13 system that holds Wine 10." >&2
  exit 2
fi
# Debian 12's own Wine 8 can't start deno.exe.
system=$cache/debian-13

# Runs a command in that system. The mounts are private, and end with it.
inside() {
  unshare --mount bash -ec '
    mount -t proc proc "$0/proc"
    mount --rbind /dev "$0/dev"
    exec chroot "$0" env -i PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 XDG_RUNTIME_DIR=/tmp \
      DEBIAN_FRONTEND=noninteractive WINEDEBUG=-all NO_COLOR=1 DENO_NO_UPDATE_CHECK=1 "$@"
  ' "$system" "$@"
}

if [[ ! -e $system/ready ]]; then
  install_debian debootstrap
  debootstrap --variant=minbase trixie "$system" >/dev/null
  inside apt-get install -qq -y --no-install-recommends wine wine64 >/dev/null
  inside sh -c 'wineboot -i && wineserver -w'
  touch "$system/ready"
fi
fetch_deno win32-x64
cp -u "$cache/win32-x64/deno.exe" "$system/deno.exe"

rm -rf "$system/project"
mkdir "$system/project"
tar -c --exclude=./.git --exclude=./dist . | tar -x -C "$system/project"
# Packages are fetched from here, so that Wine needs no network. The tests use the lock file, and the
# commands that they start do not.
for lock in --lock=deno.lock --no-lock; do
  DENO_DIR=$system/deno-cache npx -y "deno@$deno_version" install --quiet "$lock"
done

# Under Wine, Deno's standard streams must be pipes or files.
inside env -C /project 'DENO_DIR=Z:\deno-cache' sh -c 'wine "$@"; status=$?; wineserver -k; exit $status' \
  sh /deno.exe test --lock=deno.lock --no-check --cached-only -RW --allow-run --allow-env \
  --allow-net=127.0.0.1 "${tests[@]}" </dev/null 2>&1 | cat
