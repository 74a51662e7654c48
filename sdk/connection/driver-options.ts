import type { ConnectionOptions } from "snowflake-sdk";
import { loadPrivateKey } from "./private-key";
import type { ResolvedSettings } from "./settings";

/** Translates our settings for the driver. */
export function driverOptions(settings: ResolvedSettings): ConnectionOptions {
  const { user, privateKeyPath, privateKeyPassphrase, connection, workloadIdentityProvider, ...sameName } =
    settings.values;
  return {
    ...sameName,
    username: user,
    privateKey: loadPrivateKey(settings),
    workloadIdentityProvider: workloadIdentityProvider as ConnectionOptions["workloadIdentityProvider"],
    // Resolved settings hold an http URL only if it is on this machine.
    oauthHttpAllowed: (sameName.oauthTokenRequestUrl ?? sameName.accessUrl).startsWith("http:"),
    application: "Snowplan",
    // The driver's retries take minutes and include failures that cannot pass; signIn has its own.
    sfRetryMaxLoginRetries: 0,
    // A heartbeat, which an account can turn on for all its users, would keep the process alive.
    clientSessionKeepAlive: false,
    // An empty name stops the search for an sf_client_config.json, which would turn logging on.
    clientConfigFile: "",
  };
}
