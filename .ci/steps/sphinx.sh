# Builds the sample project with Sphinx and with st.doc, and compares the two sites.

compare_with_sphinx() {
  micromamba create -q -y -p "$scratch/sphinx" -c conda-forge python=3.12 sphinx=8.2 myst-parser \
    sphinx-design sphinx-inline-tabs sphinx-issues
  # Neither program needs the network, so where the system allows it they get none.
  local offline=()
  if unshare -n true 2>/dev/null; then offline=(unshare -n); fi
  deno cache doc.ts
  "${offline[@]}" "$scratch/sphinx/bin/python" -B tests/documents/sources/project/compare_with_sphinx.py \
    testdata/project "$scratch/sphinx/bin/sphinx-build" deno run -RW doc.ts
}

check "agreement with Sphinx" compare_with_sphinx
