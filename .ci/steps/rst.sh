# Puts the golden cases of reStructuredText to Docutils. Debian's is too old for that.

test_against_docutils() {
  micromamba create -q -y -p "$scratch/docutils" -c conda-forge docutils=0.23 &&
    DOCUTILS_PYTHON=$scratch/docutils/bin/python \
      deno task test:only tests/documents/markup/rst/docutils_test.ts
}

suite "agreement with Docutils" test_against_docutils
