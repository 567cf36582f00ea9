# Checks the main domain after either project is deployed to production. Set the repository variable PUBLIC_SITE_URL.
name: Verify

on:
  deployment_status:
  workflow_dispatch:
    inputs:
      url:
        description: A staging copy to check in place of the main domain
        required: false

permissions:
  contents: read

jobs:
  verify:
    # With two projects, Vercel adds the project's name to the environment's.
    if: >-
      github.event_name == 'workflow_dispatch' ||
      (github.event.deployment_status.state == 'success' && startsWith(github.event.deployment.environment, 'Production'))
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - name: Run the release checks
        env:
          PUBLIC_SITE_URL: ${{ vars.PUBLIC_SITE_URL }}
          STAGING_URL: ${{ inputs.url }}
          BYPASS: ${{ secrets.VERCEL_AUTOMATION_BYPASS_SECRET }}
        run: |
          options=(--canonical "${PUBLIC_SITE_URL:?Set this repository variable to the main domain}" --sample 20)
          # Production is checked as a reader sees it, so that protection left on there fails the run.
          if [ -n "$STAGING_URL" ] && [ -n "$BYPASS" ]; then options+=(--header "x-vercel-protection-bypass: $BYPASS"); fi
          scripts/verify.sh "${STAGING_URL:-$PUBLIC_SITE_URL}" "${options[@]}"
