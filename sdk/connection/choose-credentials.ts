import { SettingsError } from "../errors";
import { parseUrl } from "./choose-address";
import { mention, type SettingName } from "./setting-definitions";
import { choose, chooseEach, conflict, type Choice, type Choices, type Layer } from "./setting-layers";
import { decodeText, expandHome, readUserFile } from "./user-files";

interface Method {
  /** The settings that can prove who the user is. One of them is needed, unless there are none. */
  readonly credentials: readonly SettingName[];
  readonly required?: readonly SettingName[];
  readonly optional?: readonly SettingName[];
}

const withPassword: Method = { credentials: ["password"], required: ["user"], optional: ["passcode"] };
const okta: Method = { credentials: ["password"], required: ["user"] };

const methods: Readonly<Record<string, Method>> = {
  SNOWFLAKE: withPassword,
  SNOWFLAKE_JWT: {
    credentials: ["privateKey", "privateKeyPath"],
    required: ["user"],
    optional: ["privateKeyPassphrase"],
  },
  OAUTH: { credentials: ["token"] },
  PROGRAMMATIC_ACCESS_TOKEN: { credentials: ["token", "password"] },
  USERNAME_PASSWORD_MFA: withPassword,
  EXTERNALBROWSER: { credentials: [] },
  OAUTH_AUTHORIZATION_CODE: {
    credentials: [],
    optional: [
      "oauthClientId",
      "oauthClientSecret",
      "oauthAuthorizationUrl",
      "oauthTokenRequestUrl",
      "oauthRedirectUri",
      "oauthScope",
    ],
  },
  OAUTH_CLIENT_CREDENTIALS: {
    credentials: ["oauthClientSecret"],
    required: ["oauthClientId"],
    optional: ["oauthTokenRequestUrl", "oauthScope"],
  },
  WORKLOAD_IDENTITY: { credentials: [], required: ["workloadIdentityProvider"] },
};
const oidc: Method = { credentials: ["token"], required: ["workloadIdentityProvider"] };

const impliedAuthenticators: ReadonlyMap<SettingName, string> = new Map([
  ["password", "SNOWFLAKE"],
  ["privateKey", "SNOWFLAKE_JWT"],
  ["privateKeyPath", "SNOWFLAKE_JWT"],
  ["token", "OAUTH"],
]);

export interface Credentials {
  /** Only the settings that the authenticator uses, so that no other secret is sent. */
  readonly choices: Choices & { authenticator: Choice };
  /** The setting that proves who the user is; `authenticator` when a browser or a cloud does. */
  readonly proof: Choice & { name: SettingName };
}

/** Settles how to sign in. */
export function chooseCredentials(layers: readonly Layer[], env: NodeJS.ProcessEnv): Credentials {
  const authenticator = chooseAuthenticator(layers);
  const method = methodOf(authenticator.value, layers);
  const choices = chooseEach(layers, ["user", ...(method.required ?? []), ...(method.optional ?? [])]);
  const [layer, held] = strongestWith(layers, method.credentials);

  const missing = (method.required ?? []).filter((name) => !choices[name]).map(mention);
  if (!layer && method.credentials.length > 0) missing.push(method.credentials.map(mention).join(" or "));
  if (missing.length > 0) {
    throw new SettingsError(`Signing in with ${authenticator.value} needs ${missing.join(", and ")}.`);
  }
  if (layer && held.includes("privateKey") && held.includes("privateKeyPath")) throw conflict(layer, held, "Keep one.");

  const [name] = held;
  const proof: Credentials["proof"] =
    layer && name
      ? { name, layer, value: readCredential(layer, name, env) }
      : { name: "authenticator", ...authenticator };
  return { choices: { ...normalise(choices), [proof.name]: proof, authenticator }, proof };
}

/** A stated authenticator counts unless a stronger layer brings a credential that it has no use for. */
function chooseAuthenticator(layers: readonly Layer[]): Choice {
  const [layer, held] = strongestWith(layers, [...impliedAuthenticators.keys()]);
  const stated = choose(layers, "authenticator");
  if (stated) {
    const outranked = layer !== undefined && layers.indexOf(layer) < layers.indexOf(stated.layer);
    const value = canonicalAuthenticator(stated.value);
    if (value && (!outranked || methodOf(value, layers).credentials.some((name) => held.includes(name)))) {
      return { ...stated, value };
    }
    if (!outranked) {
      throw new SettingsError(
        `${mention("authenticator")} ${stated.layer.place} is not known. ` +
          `Use one of ${Object.keys(methods).join(", ")}, or the https URL of your Okta organization.`,
      );
    }
  }
  const [value, rival] = new Set(held.map((name) => impliedAuthenticators.get(name)));
  if (!layer || !value) {
    throw new SettingsError(
      `No credential is set. Set one of ${[...impliedAuthenticators.keys()].map(mention).join(", ")}, ` +
        `or choose another way to sign in with ${mention("authenticator")}.`,
    );
  }
  if (rival) throw conflict(layer, held, `Keep one, or choose between them with ${mention("authenticator")}.`);
  return { value, layer };
}

/** Underscores are ignored because Snowflake's clients differ: USERNAME_PASSWORD_MFA, UsernamePasswordMFA. */
function canonicalAuthenticator(value: string): string | undefined {
  if (/^https:\/\/[\w.-]+(:\d+)?(\/|$)/i.test(value)) return value;
  const letters = (name: string): string => name.toUpperCase().replaceAll("_", "");
  return Object.keys(methods).find((name) => letters(name) === letters(value));
}

function methodOf(authenticator: string, layers: readonly Layer[]): Method {
  const provider = choose(layers, "workloadIdentityProvider")?.value.toUpperCase();
  return authenticator === "WORKLOAD_IDENTITY" && provider === "OIDC" ? oidc : (methods[authenticator] ?? okta);
}

/** The strongest layer that holds any of the settings, and which of them it holds. */
function strongestWith(layers: readonly Layer[], names: readonly SettingName[]): [Layer | undefined, SettingName[]] {
  for (const layer of layers) {
    const held = names.filter((name) => layer.values[name] ?? (name === "token" && layer.values.tokenFilePath));
    if (held.length > 0) return [layer, held];
  }
  return [undefined, []];
}

function readCredential({ values, place }: Layer, name: SettingName, env: NodeJS.ProcessEnv): string {
  const value = values[name];
  if (value === undefined) return readToken(expandHome(values.tokenFilePath ?? "", env));
  if (name !== "privateKeyPath") return value;
  // Paths appear in errors, so a key given in place of one must stop here.
  if (/-----BEGIN|^MI[\w+/=\s\\]{200}/.test(value) || value.length > 1024) {
    throw new SettingsError(`${mention(name)} ${place} holds a key, not a path. Use ${mention("privateKey")}.`);
  }
  return expandHome(value, env);
}

function readToken(path: string): string {
  const token = decodeText(readUserFile(path, "the token"), path).trim();
  if (!token) throw new SettingsError(`The token file ${path} is empty.`);
  return token;
}

function normalise(choices: Choices): Choices {
  const result = { ...choices };
  for (const name of ["oauthAuthorizationUrl", "oauthTokenRequestUrl"] as const) {
    const url = choices[name];
    if (url) result[name] = { ...url, value: parseUrl(name, url).href };
  }
  const provider = choices.workloadIdentityProvider;
  if (provider) {
    if (!/^(AWS|AZURE|GCP|OIDC)$/i.test(provider.value)) {
      throw new SettingsError(
        `${mention("workloadIdentityProvider")} ${provider.layer.place} must be AWS, AZURE, GCP or OIDC.`,
      );
    }
    result.workloadIdentityProvider = { ...provider, value: provider.value.toUpperCase() };
  }
  return result;
}
