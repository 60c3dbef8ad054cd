# Audits the program mygen.py in every pipeline.
# Copy this job into .gitlab-ci.yml, and fill in the first two variables.
audit:
  image: debian:bookworm
  timeout: 15m
  variables:
    TRIFREE_URL: https://HOST/OWNER/trifree.git # where you get trifree
    TRIFREE_COMMIT: FULL-HASH # what 'git rev-parse HEAD' prints in your checkout of it
    AUDIT_TIME: 60s
  before_script:
    - apt-get update -qq
    - apt-get install -y -qq git maven openjdk-17-jdk-headless python3
  script:
    - git clone --quiet "$TRIFREE_URL" trifree
    - git -C trifree checkout --quiet "$TRIFREE_COMMIT"
    - trifree/trifree audit 'python3 mygen.py {}' --timeout "$AUDIT_TIME" --junit audit.xml --html audit.html
  artifacts:
    when: always
    paths:
      - audit.html
    reports:
      junit: audit.xml
