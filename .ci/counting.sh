# Runs steps, goes on after a failure, and keeps the count.

passed=0
failed=0
failed_steps=()

# Leaves the command's exit status in $status. Within an `if`, bash would ignore `set -e`.
run_step() {
  printf '\n== %s\n' "$1"
  set +e
  (set -e; "${@:2}") 2>&1 | tee "$scratch/step.log"
  status=${PIPESTATUS[0]}
  set -e
}

# check TITLE COMMAND...: counts as one.
check() {
  run_step "$@"
  if ((status == 0)); then record "$1" 1 0; else record "$1" 0 1; fi
}

# suite TITLE COMMAND...: counts as its tests do. A crash, or no test at all, is one failure.
suite() {
  run_step "$@"
  local good bad counts='^(ok \| |FAILED \| )?([0-9]+) passed[^|]*\| ([0-9]+) failed.*'
  read -r good bad < <(sed -nE "s/$counts/\2 \3/p" "$scratch/step.log" | tail -n 1) || true
  if ((${bad:-0} == 0 && (status != 0 || ${good:-0} == 0))); then bad=1; fi
  record "$1" "${good:-0}" "$bad"
}

record() {
  passed=$((passed + $2))
  failed=$((failed + $3))
  (($3 == 0)) || failed_steps+=("$1")
}

finish() {
  echo
  ((failed == 0)) || printf 'Failed: %s\n' "${failed_steps[@]}"
  echo "$passed passed, $failed failed"
  ((failed == 0))
}
