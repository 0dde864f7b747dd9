# Checks what a merge request changed through the team's abap-check service, so the runner needs no SAP password.
# Set ABAP_CHECK_URL, and MCP_AUTH_TOKEN as a masked variable, in the project's CI/CD settings.
abap-check:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  variables:
    GIT_DEPTH: "0"
  script:
    - abap-check check --server "$ABAP_CHECK_URL" --changed "$CI_MERGE_REQUEST_DIFF_BASE_SHA" --format junit > abap-check.xml
  artifacts:
    when: always
    reports:
      junit: abap-check.xml
