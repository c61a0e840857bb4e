packages:
  - packages/*
  - examples/*
  - test/*
  - bench

verifyDepsBeforeRun: install

# These ship their binaries in packages of their own, so no install script needs to run.
allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  esbuild: false
  sqlite3: false
  unrs-resolver: false
