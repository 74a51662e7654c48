name: Plan

on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled]

permissions:
  contents: read
  pull-requests: write

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: false

jobs:
  preview:
    # A pull request from a fork gets no secrets.
    if: github.event.pull_request.head.repo.full_name == github.repository
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: hashicorp/setup-terraform@v3
        with:
          terraform_wrapper: false
      # Snowplan is not on npm: package.json must name your own tarball of it.
      - run: npm ci
      - name: Plan
        # Add the credentials of your state backend here.
        env:
          SNOWFLAKE_ACCOUNT: ${{ vars.SNOWFLAKE_ACCOUNT }}
          SNOWFLAKE_USER: ${{ vars.SNOWFLAKE_USER }}
          SNOWFLAKE_ROLE: ${{ vars.SNOWFLAKE_ROLE }}
          SNOWFLAKE_WAREHOUSE: ${{ vars.SNOWFLAKE_WAREHOUSE }}
          SNOWFLAKE_PRIVATE_KEY: ${{ secrets.SNOWFLAKE_PRIVATE_KEY }}
        # The report tells of a plan that fails, and then fails too. Both files hold secrets: never upload them.
        run: |
          node_modules/.bin/snowplan install terraform > /dev/null
          terraform init -input=false
          terraform plan -input=false -out=tfplan || true
          terraform show -json tfplan > plan.json || true
      - name: Report
        run: |
          code=0
          node_modules/.bin/snowplan report plan.json --fail-on destructive > report.md || code=$?
          cat report.md >> "$GITHUB_STEP_SUMMARY"
          echo "REPORT_CODE=$code" >> "$GITHUB_ENV"
      - name: Comment
        env:
          GH_TOKEN: ${{ github.token }}
          NUMBER: ${{ github.event.pull_request.number }}
        run: |
          [ -s report.md ] || echo "## Snowplan: the preview failed. See the workflow's log." > report.md
          gh pr comment "$NUMBER" --body-file report.md --edit-last --create-if-none
      - name: Hold destructive changes for a label
        env:
          IS_ACCEPTED: ${{ contains(github.event.pull_request.labels.*.name, 'destructive') }}
        run: |
          if [ "$REPORT_CODE" = 3 ]; then
            [ "$IS_ACCEPTED" = true ] && exit 0
            echo "::error::This change is destructive. To accept it, add the label 'destructive'."
          fi
          exit "$REPORT_CODE"
