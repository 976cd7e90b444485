packages:
  - packages/*
  - playground
  - bench
  - test

# Packages name each other by plain version, so that `npm pack` gives a usable tarball too.
linkWorkspacePackages: true

# A flat node_modules, as npm makes it. On pnpm's linked one, `npm install` runs for minutes and then fails.
nodeLinker: hoisted
