packages:
  - apps/*
  - packages/*
  - tests
  - bench

# Tests word their findings with `present`, which lies above them. The lint rules keep the source free of cycles.
ignoreWorkspaceCycles: true

# No dependency may run an install script: none of ours needs one.
onlyBuiltDependencies: []
ignoredBuiltDependencies:
  - esbuild
  - electron-winstaller
