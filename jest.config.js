module.exports = {
  roots: ["<rootDir>/tests"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$": ["@swc/jest", { jsc: { target: "es2022", parser: { syntax: "typescript" } } }] },
  setupFiles: ["<rootDir>/tests/support/isolate-environment.ts"],
  // The default leaves a core idle, which on two cores doubles the time.
  maxWorkers: "100%",
  testTimeout: 60_000,
};
