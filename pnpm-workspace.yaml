packages:
  - packages/*
  - playground

# Packages name each other by plain version, so that `npm pack` gives a usable tarball too.
linkWorkspacePackages: true
