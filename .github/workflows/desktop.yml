name: Desktop

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test-and-package:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm run check

      # With its binary installed and a display, the end-to-end tests run in real Electron.
      - name: Download Electron
        run: node node_modules/electron/install.js
      - name: Test in Electron
        if: runner.os != 'Linux'
        run: npm test
      - name: Test in Electron, on a virtual display
        if: runner.os == 'Linux'
        run: |
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run --auto-servernum --server-args='-screen 0 1920x1200x24' npm test

      - name: Package, unsigned
        run: npm run package
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - uses: actions/upload-artifact@v4
        with:
          name: planfront-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.msi
            release/*-windows.zip
            release/*.exe
            release/*.dmg
            release/*.AppImage
