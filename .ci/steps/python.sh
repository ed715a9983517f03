# Holds the Python reader to CPython's own parser, on Debian's standard library.
install_debian python3

standard_library=$(/usr/bin/python3 -c 'import sysconfig; print(sysconfig.get_path("stdlib"))')
check "Python's standard library" \
  /usr/bin/python3 tests/documents/python/compare_with_ast.py "$standard_library" deno run -R doc.ts
