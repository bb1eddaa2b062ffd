name: Build

on: [push, pull_request]

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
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
      - uses: actions/upload-artifact@v4
        with:
          name: clockwheel-${{ runner.os }}
          path: |
            target/clockwheel.jar
            target/installer/
