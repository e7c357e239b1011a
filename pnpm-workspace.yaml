packages:
  - packages/*
  - tools/*

# The toolchain is declared in tools/bootstrap and linked at the top. In the root manifest,
# npm would download all of it for everyone who installs the command from a git URL.
publicHoistPattern:
  - "@biomejs/biome"
  - "@changesets/cli"
  - "@types/node"
  - fast-check
  - tsup
  - turbo
  - typescript
  - vitest

allowBuilds:
  esbuild: false
