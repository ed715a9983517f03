# Edits from the command, Deno, Node and Bun take turns with each other.

test_turns_across_runtimes() {
  cp tests/files/editor.js "$consumer"
  ST_EDITORS=$(printf '%s\n' {"$conda/bin/node","$npm_tools/bun"}" $consumer/editor.js") \
    deno task test:only tests/files/locks_test.ts
}

suite "turns across runtimes" test_turns_across_runtimes
