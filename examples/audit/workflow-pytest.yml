# Runs your tests, with audits such as that of test_mantel.py, on every push and pull request.
# Copy this file to .github/workflows/tests.yml, and fill in the two values under "env".
name: Tests
on: [push, pull_request]
permissions:
  contents: read

env:
  # They stand in this file, since a pull request from a fork gets no repository variables.
  TRIFREE_URL: https://github.com/OWNER/trifree # where you get trifree
  TRIFREE_COMMIT: FULL-HASH # what 'git rev-parse HEAD' prints in your checkout of it

jobs:
  pytest:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - name: Install trifree, which builds its jar with the runner's Maven
        run: python -m pip install pytest "git+$TRIFREE_URL@$TRIFREE_COMMIT#subdirectory=python"
      - name: Test
        run: python -m pytest --junitxml=tests.xml
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: tests
          path: tests.xml
