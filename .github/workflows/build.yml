name: Build

on: [push, pull_request]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # A package needs the libraries of the system that built it, by that system's names and versions.
          - { name: linux-x64, system: ubuntu-latest, container: "debian:12" }
          - { name: windows-x64, system: windows-latest }
          - { name: mac-arm, system: macos-latest }
          - { name: mac-intel, system: macos-15-intel }
    runs-on: ${{ matrix.system }}
    container: ${{ matrix.container }}
    timeout-minutes: 40
    steps:
      - name: Install the packaging tools
        if: runner.os == 'Linux'
        run: apt-get update -qq && apt-get install -y -qq binutils fakeroot git maven libasound2 libxi6 libxrender1 libxtst6
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Test on Linux
        if: runner.os == 'Linux'
        run: bash .ci/run
      - name: Test on Windows and macOS
        if: runner.os != 'Linux'
        run: mvn --batch-mode --no-transfer-progress verify
      - name: Run the jar
        run: java -jar target/clockwheel.jar run --protocol syn-clock -n 200 --seed 1 --chart target/clock.pdf
      - name: Build the installer
        run: mvn --batch-mode --no-transfer-progress -Pinstaller verify
      - name: Install the package on Debian 12
        if: runner.os == 'Linux'
        run: |
          apt-get install -y -qq ./target/installer/clockwheel_*.deb
          JAVA_TOOL_OPTIONS=-Xshare:on clockwheel --version
      - name: Tell the two Macs' installers apart
        if: runner.os == 'macOS'
        run: for image in target/installer/*.dmg; do mv "$image" "${image%.dmg}-${{ matrix.name }}.dmg"; done
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.name }}
          if-no-files-found: error
          path: |
            target/clockwheel.jar
            target/installer/

  release:
    if: github.ref_type == 'tag' && startsWith(github.ref_name, 'v')
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
      - name: Refuse a tag that is not the program's version
        run: |
          version=$(unzip -p linux-x64/clockwheel.jar version.txt)
          [ "$GITHUB_REF_NAME" = "v$version" ] || { echo "pom.xml says $version, and the tag $GITHUB_REF_NAME"; exit 1; }
      - name: Publish the jar and the installers
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: >
          gh release create "$GITHUB_REF_NAME" linux-x64/clockwheel.jar ./*/installer/*
          --verify-tag --title "Clockwheel ${GITHUB_REF_NAME#v}"
          --notes "The installers are not signed. [Installing]($GITHUB_SERVER_URL/$GH_REPO/blob/$GITHUB_REF_NAME/docs/install.md) says how to open them, and what has been run."
