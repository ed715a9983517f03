name: Release

on:
  push:
    tags: ["v*"]
  # A rehearsal: builds and tests every target, and publishes nothing.
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  DENO_VERSION: 2.9.6

jobs:
  test:
    uses: ./.github/workflows/test.yml

  build:
    # Deno builds every target on any system; on this one Apple's signing tool is at hand too.
    runs-on: macos-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - name: Check that the tag is the version
        if: github.event_name == 'push'
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version deno.json)"
      - run: deno task compile --all
      - run: deno task pack
      - uses: actions/upload-artifact@v7
        with:
          name: dist
          path: dist/
          if-no-files-found: error

  test-binary:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: x86_64-unknown-linux-gnu, runner: ubuntu-latest }
          - { target: aarch64-unknown-linux-gnu, runner: ubuntu-24.04-arm }
          - { target: x86_64-apple-darwin, runner: macos-15-intel }
          - { target: aarch64-apple-darwin, runner: macos-latest }
          - { target: x86_64-pc-windows-msvc, runner: windows-latest }
          - { target: aarch64-pc-windows-msvc, runner: windows-11-arm }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 20
    env:
      TARGET: ${{ matrix.target }}
    steps:
      - uses: actions/checkout@v7
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - uses: actions/download-artifact@v8
        with:
          name: dist
          path: dist
      - if: runner.os != 'Windows'
        run: for archive in dist/*-"$TARGET".tar.gz; do tar -xzf "$archive" -C dist; done
      - if: runner.os == 'Windows'
        shell: pwsh
        run: Get-Item "dist/*-$env:TARGET.zip" | ForEach-Object { Expand-Archive $_ dist -Force }
      - run: deno task test:commands
        env:
          ST_EXTRACT: ${{ github.workspace }}/dist/st.extract${{ runner.os == 'Windows' && '.exe' || '' }}
          ST_DOC: ${{ github.workspace }}/dist/st.doc${{ runner.os == 'Windows' && '.exe' || '' }}

  github-release:
    if: github.event_name == 'push'
    needs: [test, test-binary]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: dist
          path: dist
      - run: gh release create "$GITHUB_REF_NAME" dist/* --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}

  jsr:
    if: github.event_name == 'push'
    needs: [test, test-binary]
    runs-on: ubuntu-latest
    permissions:
      contents: read
      # JSR takes this token in place of a secret, and records provenance from it.
      id-token: write
    steps:
      - uses: actions/checkout@v7
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - run: deno publish
