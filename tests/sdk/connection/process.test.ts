import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { folderWith } from "./fixtures";
import { startStub } from "./stub-snowflake";

const sdk = resolve(__dirname, "../../../sdk");
const loadTypeScript = `
  const swc = require(${JSON.stringify(require.resolve("@swc/core"))});
  const options = { jsc: { target: "es2022" }, module: { type: "commonjs", ignoreDynamic: true } };
  require.extensions[".ts"] = (module, file) => module._compile(swc.transformFileSync(file, options).code, file);`;

/** Runs a script in a new Node process, which must end by itself. */
function run(script: string, cwd: string, env: NodeJS.ProcessEnv = {}) {
  const options = { cwd, env: { ...process.env, ...env }, timeout: 50_000 };
  return promisify(execFile)(process.execPath, ["-e", loadTypeScript + script], options);
}

const selectWith = (settings: object) => `
  const { Session } = require(${JSON.stringify(join(sdk, "connection/session.ts"))});
  const session = new Session(${JSON.stringify(settings)});
  const { signal } = new AbortController();
  const runs = Array.from({ length: 20 }, () => session.execute("SELECT 1", { signal }));
  Promise.all(runs).then(([[row]]) => console.log(row.status));`;

test("importing the SDK and making a session does not load the driver", async () => {
  const files = readdirSync(sdk, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  const { stdout } = await run(
    `for (const file of ${JSON.stringify(files)}) require("./" + file);
     new (require("./connection/session.ts").Session)().close().then(() => {
       console.log(JSON.stringify(Object.keys(require.cache)));
     });`,
    sdk,
  );
  expect(stdout).toContain("load-driver.ts");
  expect(stdout).not.toContain("snowflake-sdk");
});

test("a session prints nothing, writes no log, bypasses a proxy for loopback, and lets the process end", async () => {
  const [stub, proxy] = await Promise.all([startStub(), startStub()]);
  const cwd = folderWith();
  const home = folderWith({
    "sf_client_config.json": JSON.stringify({ common: { log_level: "TRACE", log_path: cwd } }),
  });
  try {
    const output = await run(selectWith(stub.settings), cwd, {
      HOME: home,
      http_proxy: proxy.settings.accessUrl,
      no_proxy: "",
      NO_PROXY: "",
    });
    expect({ ...output }).toEqual({ stdout: "ok\n", stderr: "" });
    expect(readdirSync(cwd)).toEqual([]);
    expect(proxy.requests).toEqual([]);
    expect(stub.logins()[0]!.body.data).toMatchObject({ SESSION_PARAMETERS: { CLIENT_SESSION_KEEP_ALIVE: false } });
  } finally {
    await Promise.all([stub.close(), proxy.close()]);
  }
});

// The driver loads its OAuth library with import(), which jest's sandbox does not allow.
test("OAuth client credentials are exchanged for a token, and the password is withheld", async () => {
  const issued = { access_token: "issued", token_type: "bearer", expires_in: 600 };
  const stub = await startStub(({ path }) => (path === "/idp" ? issued : undefined));
  const client = {
    oauthClientId: "id",
    oauthClientSecret: "MARKER",
    oauthTokenRequestUrl: `${stub.settings.accessUrl}/idp`,
  };
  try {
    await run(selectWith({ ...stub.settings, ...client, authenticator: "oauth_client_credentials" }), folderWith());
    expect(stub.logins()[0]!.body.data).toMatchObject({ TOKEN: "issued" });
    expect(stub.logins()[0]!.body.data).not.toHaveProperty("PASSWORD");
  } finally {
    await stub.close();
  }
});
