import { driverOptions } from "../../../sdk/connection/driver-options";
import { driverSwitches, loadDriver } from "../../../sdk/connection/load-driver";
import { resolveSettings, type ConnectionSettings } from "../../../sdk/connection/settings";

// The real driver is never loaded here: these ways to sign in open a browser or call a cloud.
const mockConfigure = jest.fn();
let mockEnvironmentAtLoad: NodeJS.ProcessEnv | undefined;
jest.mock("snowflake-sdk", () => {
  mockEnvironmentAtLoad = { ...process.env };
  return { configure: mockConfigure };
});

const resolve = (settings: ConnectionSettings) => resolveSettings({ account: "A-B", user: "ana", ...settings });
const PROBES_OFF = "SNOWFLAKE_DISABLE_PLATFORM_DETECTION";

test.each([
  { authenticator: "EXTERNALBROWSER" },
  { authenticator: "https://acme.okta.example", password: "p" },
  { authenticator: "USERNAME_PASSWORD_MFA", password: "p", passcode: "123456" },
  { authenticator: "WORKLOAD_IDENTITY", workloadIdentityProvider: "AWS" },
  { authenticator: "WORKLOAD_IDENTITY", workloadIdentityProvider: "OIDC", token: "t" },
  {
    authenticator: "OAUTH_AUTHORIZATION_CODE",
    oauthClientId: "id",
    oauthClientSecret: "secret",
    oauthAuthorizationUrl: "https://idp.example/authorize",
    oauthTokenRequestUrl: "https://idp.example/token",
    oauthRedirectUri: "http://localhost:8001",
    oauthScope: "session:role:R",
  },
])("$authenticator is passed on with its settings", (settings) => {
  expect(driverOptions(resolve(settings))).toMatchObject({ ...settings, username: "ana", oauthHttpAllowed: false });
});

test("a secret that the authenticator does not use is withheld", () => {
  const options = driverOptions(resolve({ authenticator: "externalbrowser", password: "MARKER", token: "MARKER" }));
  expect(JSON.stringify(options)).not.toContain("MARKER");
});

test("cloud probes are left on for workload identity alone", () => {
  const switches = (settings: ConnectionSettings) => driverSwitches(resolve(settings).values, {});
  expect(switches({ password: "p" })).toHaveProperty(PROBES_OFF, "true");
  expect(switches({ authenticator: "externalbrowser" })).toHaveProperty(PROBES_OFF, "true");
  expect(switches({ authenticator: "workload_identity", workloadIdentityProvider: "gcp" })).not.toHaveProperty(
    PROBES_OFF,
  );
});

test("only this machine is exempted from a proxy", () => {
  const env = { HTTP_PROXY: "http://proxy.example", NO_PROXY: "intranet.example" };
  const local = resolve({ password: "p", accessUrl: "http://127.0.0.1:8080" });
  expect(driverSwitches(local.values, env).no_proxy).toBe("intranet.example,127.0.0.1");
  expect(driverSwitches(resolve({ password: "p" }).values, env)).not.toHaveProperty("no_proxy");
});

test("the switches are set before the driver loads, and variants are left as text", async () => {
  process.env[PROBES_OFF] = "unset";
  await loadDriver(resolve({ password: "p" }));
  expect(mockEnvironmentAtLoad).toHaveProperty(PROBES_OFF, "true");
  expect(mockConfigure.mock.calls[0][0].jsonColumnVariantParser("1+1")).toBe("1+1");
});
