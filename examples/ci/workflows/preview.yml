name: Preview

on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled]

permissions:
  contents: read
  pull-requests: write

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  preview:
    # A pull request from a fork gets no secrets.
    if: github.event.pull_request.head.repo.full_name == github.repository
    runs-on: ubuntu-latest
    env:
      STACK: prod
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: pulumi/actions@v6
      # Snowplan is not on npm: package.json must name your own tarball of it.
      - run: npm ci
      - name: Preview
        env:
          PULUMI_ACCESS_TOKEN: ${{ secrets.PULUMI_ACCESS_TOKEN }}
          SNOWFLAKE_ACCOUNT: ${{ vars.SNOWFLAKE_ACCOUNT }}
          SNOWFLAKE_USER: ${{ vars.SNOWFLAKE_USER }}
          SNOWFLAKE_ROLE: ${{ vars.SNOWFLAKE_ROLE }}
          SNOWFLAKE_WAREHOUSE: ${{ vars.SNOWFLAKE_WAREHOUSE }}
          SNOWFLAKE_PRIVATE_KEY: ${{ secrets.SNOWFLAKE_PRIVATE_KEY }}
        # The report tells of a preview that fails, and then fails too.
        run: pulumi preview --stack "$STACK" --refresh --json --show-sames > preview.json || true
      - name: Report
        run: |
          code=0
          node_modules/.bin/snowplan report preview.json --fail-on destructive > report.md || code=$?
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
