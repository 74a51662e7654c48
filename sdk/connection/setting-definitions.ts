import { z } from "zod";

const text = (description: string): z.ZodOptional<z.ZodString> => z.string().optional().describe(description);
const secret = (description: string): z.ZodOptional<z.ZodString> => text(description).meta({ secret: true });

/** Every connection setting. The providers' schemas and the reference are generated from this. */
export const connectionSettings = z.strictObject({
  account: text("The account, as `ORG-ACCOUNT`. `ORG.ACCOUNT`, the account's URL and a locator also work."),
  organizationName: text("The organization's name. With `accountName`, it stands in for `account`."),
  accountName: text("The account's name within its organization. With `organizationName`, it stands in for `account`."),
  user: text("The login name of the user."),
  role: text(
    "The role to work as; by default the user's default role. " +
      "Read as in SQL: a name that has lower-case letters goes in double quotes.",
  ),
  warehouse: text(
    "The warehouse for statements that need one; by default the user's default warehouse. " +
      "Read as in SQL: a name that has lower-case letters goes in double quotes.",
  ),
  authenticator: text(
    "How to sign in, in any case: `SNOWFLAKE`, `SNOWFLAKE_JWT`, `OAUTH`, `PROGRAMMATIC_ACCESS_TOKEN`, " +
      "`USERNAME_PASSWORD_MFA`, `EXTERNALBROWSER`, `OAUTH_AUTHORIZATION_CODE`, `OAUTH_CLIENT_CREDENTIALS`, " +
      "`WORKLOAD_IDENTITY` or an Okta URL. By default a password means `SNOWFLAKE`, a private key `SNOWFLAKE_JWT` " +
      "and a token `OAUTH`.",
  ),
  password: secret("The user's password."),
  passcode: secret("The one-time code for multi-factor sign-in with a password."),
  privateKey: secret("The text of the user's RSA private key, PKCS#8 or PKCS#1."),
  privateKeyPath: text("The file that holds the user's RSA private key."),
  privateKeyPassphrase: secret("The passphrase of an encrypted private key."),
  token: secret("An OAuth access token, a programmatic access token or an OIDC token, according to `authenticator`."),
  oauthClientId: text("The OAuth client's id."),
  oauthClientSecret: secret("The OAuth client's secret."),
  oauthAuthorizationUrl: text("The identity provider's authorization endpoint; by default Snowflake's."),
  oauthTokenRequestUrl: text("The identity provider's token endpoint; by default Snowflake's."),
  oauthRedirectUri: text("The local address to which the browser returns with the authorization code."),
  oauthScope: text("The OAuth scope to ask for; by default the one for `role`."),
  workloadIdentityProvider: text("Who vouches for the workload: `AWS`, `AZURE`, `GCP` or `OIDC`."),
  connection: text("The connection in `connections.toml` or `config.toml` that supplies the settings left out."),
  accessUrl: text("Where to reach Snowflake, when not at the account's usual address: a private link or a simulator."),
});

export type ConnectionSettings = z.infer<typeof connectionSettings>;
export type SettingName = keyof ConnectionSettings;

export const settingNames: readonly SettingName[] = connectionSettings.keyof().options;

export function isSecretSetting(name: SettingName): boolean {
  return connectionSettings.shape[name].meta()?.secret === true;
}

export function snakeCase(settingName: string): string {
  return settingName.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

/** The variable that supplies a setting: `privateKeyPath` comes from `SNOWFLAKE_PRIVATE_KEY_PATH`. */
export function environmentVariable(settingName: string): string {
  return `SNOWFLAKE_${snakeCase(settingName).toUpperCase()}`;
}

/** Names a setting in a message, with its variable. */
export function mention(name: SettingName): string {
  return `${name} (${environmentVariable(name)})`;
}
