packages:
  - apps/*
  - packages/*
  - tests
  - bench

# No dependency may run an install script: none of ours needs one.
onlyBuiltDependencies: []
ignoredBuiltDependencies:
  - esbuild
  - electron-winstaller
