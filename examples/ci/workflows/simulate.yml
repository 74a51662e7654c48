name: Test on the simulator

on: [push, pull_request]

permissions:
  contents: read

jobs:
  simulate:
    runs-on: ubuntu-latest
    # This job needs no secret. The account and the stack's state end with it.
    env:
      SNOWFLAKE_ACCOUNT: SIM-LOCAL
      SNOWFLAKE_USER: ADMIN
      SNOWFLAKE_PASSWORD: admin
      PULUMI_CONFIG_PASSPHRASE: throwaway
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
      - name: Start the simulator
        run: |
          : > simulator.log
          node_modules/.bin/snowplan simulate >> simulator.log 2>&1 &
          pid=$!
          echo "SIMULATOR_PID=$pid" >> "$GITHUB_ENV"
          until url=$(grep -o 'http://[0-9.:]*' simulator.log); do
            kill -0 "$pid" || { cat simulator.log; exit 1; }
            sleep 0.2
          done
          echo "SNOWFLAKE_ACCESS_URL=$url" >> "$GITHUB_ENV"
          echo "PULUMI_BACKEND_URL=file://$RUNNER_TEMP" >> "$GITHUB_ENV"
      - name: Build the stack from nothing
        run: |
          pulumi stack init simulated
          pulumi up --yes --skip-preview
      - name: Check that nothing is left to do
        run: |
          pulumi preview --refresh --json --show-sames > preview.json || true
          node_modules/.bin/snowplan report preview.json --fail-on changes >> "$GITHUB_STEP_SUMMARY"
      - name: Stop the simulator
        if: always() && env.SIMULATOR_PID
        run: kill "$SIMULATOR_PID"
