# Audits mygen.py on every push. Copy this file to .github/workflows/audit.yml, and set the
# repository variable TRIFREE_REPOSITORY to the OWNER/NAME under which you get trifree.
name: Audit
on: [push, pull_request]
permissions:
  contents: read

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
          repository: ${{ vars.TRIFREE_REPOSITORY }}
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
