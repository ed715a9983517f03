# Builds the sample projects with Sphinx and with st.doc, and compares the sites.

sphinx=$scratch/sphinx/bin

compare_with_sphinx() {
  [[ -d $sphinx ]] || micromamba create -q -y -p "$scratch/sphinx" -c conda-forge python=3.12 \
    sphinx=8.2 myst-parser sphinx-design sphinx-inline-tabs sphinx-issues
  # A first run fetches the packages that st.doc loads. Then neither program needs the network.
  deno run -RW doc.ts "$1" --project --site "$scratch/$1"
  local offline=()
  if unshare -n true 2>/dev/null; then offline=(unshare -n); fi
  "${offline[@]}" "$sphinx/python" -B tests/documents/sources/project/compare_with_sphinx.py \
    "$1" "$sphinx/sphinx-build" deno run -RW doc.ts
}

for sample in testdata/project testdata/autodoc; do
  check "agreement with Sphinx on $sample" compare_with_sphinx "$sample"
done
