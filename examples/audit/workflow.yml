# Audits the program mygen.py on every push and pull request.
# Copy this file to .github/workflows/audit.yml, and fill in the two values under "env".
name: Audit
on: [push, pull_request]
permissions:
  contents: read

env:
  # They stand in this file, since a pull request from a fork gets no repository variables.
  TRIFREE_REPOSITORY: OWNER/trifree # where you get trifree
  TRIFREE_COMMIT: FULL-HASH # what 'git rev-parse HEAD' prints in your checkout of it

jobs:
  audit:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    env:
      AUDIT_TIME: 60s
    steps:
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with:
          repository: ${{ env.TRIFREE_REPOSITORY }}
          ref: ${{ env.TRIFREE_COMMIT }}
          path: trifree
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install trifree, which builds itself on its first run
        run: trifree/trifree --version
      - name: Audit
        run: trifree/trifree audit 'python3 mygen.py {}' --timeout "$AUDIT_TIME" --junit audit.xml --html audit.html
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: audit
          path: audit.*
