import { type Executor, Session } from "./connection/session";
import type { ConnectionSettings } from "./connection/settings";
import { services } from "./kinds";

type Services = { readonly [Name in keyof typeof services]: ReturnType<(typeof services)[Name]> };

/** One session, with a service for each kind of object. */
export interface Client extends Services, Executor, AsyncDisposable {}

/**
 * Makes a client. It signs in when it sends its first statement.
 * Settings that are left out come from the environment, and then from `connections.toml`.
 */
export function createClient(settings: ConnectionSettings = {}): Client {
  return clientOn(new Session(settings));
}

/** Makes a client whose statements go to `executor`, such as one that records or wraps them. */
export function clientOn(executor: Executor): Client {
  const made = Object.entries(services).map(([name, make]) => [name, make(executor)]);
  return {
    ...(Object.fromEntries(made) as Services),
    execute: (sql, options) => executor.execute(sql, options),
    currentRole: () => executor.currentRole(),
    signInMethod: () => executor.signInMethod?.(),
    close: () => executor.close(),
    [Symbol.asyncDispose]: () => executor.close(),
  };
}
