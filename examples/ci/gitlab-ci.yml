# Checks what a merge request changed against the SAP system, and shows the findings in its Code Quality widget.
# Set SAP_URL, SAP_CLIENT, SAP_USERNAME and, masked, SAP_PASSWORD in the CI/CD settings. Without them it runs offline.
# SAP cannot compile every object that it does not have yet: --accept-offline takes the offline engine's verdict on those.
# To keep the password off the runner, set ABAP_CHECK_SERVER and MCP_AUTH_TOKEN instead, and start that service with
# --accept-offline.
abap-check:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  variables:
    GIT_DEPTH: "0"
  script:
    - abap-check check --changed "$CI_MERGE_REQUEST_DIFF_BASE_SHA" --accept-offline --format gitlab --output abap-check.json
  artifacts:
    when: always
    reports:
      codequality: abap-check.json
