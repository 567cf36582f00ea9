packages:
  - spa
  - blog
  - theme
  - scripts
  - testing
  - e2e
  - bench

onlyBuiltDependencies: []
