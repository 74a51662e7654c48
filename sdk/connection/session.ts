import { createPublicKey } from "node:crypto";
import { setMaxListeners } from "node:events";
import type { Connection } from "snowflake-sdk";
import { AuthenticationError, SettingsError, StatementError } from "../errors";
import { parseName, quoteName } from "../identifiers/name";
import { loadPrivateKey } from "./private-key";
import type { Row } from "./read-rows";
import {
  cancelledBeforeSending,
  runStatement,
  SessionLostError,
  type ExecuteOptions,
  type SessionState,
} from "./run-statement";
import { mention } from "./setting-definitions";
import { resolveSettings, type ConnectionSettings, type ResolvedSettings } from "./settings";
import { signIn, signOut } from "./sign-in";

export type { ExecuteOptions, Row };

/** How a session signs in. It holds no secret. */
export interface SignInMethod {
  readonly authenticator: string;
  /** The public half of the key in use, as Snowflake stores it. */
  readonly publicKey?: string;
  /** No role is set, so the session has the user's default one. */
  readonly usesDefaultRole: boolean;
}

/** Whatever runs SQL for the client. */
export interface Executor {
  /** Runs one statement and returns all its rows. */
  execute(sql: string, options?: ExecuteOptions): Promise<Row[]>;
  /** The exact name of the session's primary role. */
  currentRole(): Promise<string>;
  signInMethod?(): SignInMethod | undefined;
  close(): Promise<void>;
}

/** An account or user may have these set. Then "name" would mean NAME, and a listing would silently lack rows. */
const PIN_PARAMETERS = "ALTER SESSION SET QUOTED_IDENTIFIERS_IGNORE_CASE = FALSE ROWS_PER_RESULTSET = 0";

/** One Snowflake session, opened by the first statement and shared by all that follow. */
export class Session implements Executor {
  // Truly private, so that printing or serialising a session shows no credential.
  readonly #settings: ConnectionSettings;
  #resolved: ResolvedSettings | undefined;
  #connection: Promise<Connection> | undefined;
  #state: SessionState = {};
  #second: Session | undefined;
  readonly #running = new Set<Promise<unknown>>();

  constructor(settings: ConnectionSettings = {}) {
    this.#settings = { ...settings };
  }

  async execute(sql: string, options: ExecuteOptions = {}): Promise<Row[]> {
    // One signal often serves a whole run, and Node takes more than ten listeners for a leak.
    if (options.signal) setMaxListeners(Infinity, options.signal);
    const run = options.aside
      ? this.#runAside(sql, options)
      : this.#run(sql, options).catch((error: unknown) => {
          if (error instanceof SessionLostError && !error.mayHaveRun) return this.#run(sql, options);
          throw error;
        });
    this.#running.add(run);
    try {
      return await run;
    } finally {
      this.#running.delete(run);
    }
  }

  async currentRole(): Promise<string> {
    await this.#connect();
    if (this.#state.role !== undefined) return this.#state.role;
    const [row = {}] = await this.execute("SELECT CURRENT_ROLE()");
    const [role] = Object.values(row);
    if (!role) throw new SettingsError(`The session has no role. Set ${mention("role")}.`);
    this.#state = { ...this.#state, role };
    return role;
  }

  signInMethod(): SignInMethod {
    const resolved = (this.#resolved ??= resolveSettings(this.#settings));
    const key = loadPrivateKey(resolved);
    return {
      authenticator: resolved.values.authenticator,
      publicKey: key && createPublicKey(key).export({ type: "spki", format: "der" }).toString("base64"),
      usesDefaultRole: resolved.values.role === undefined,
    };
  }

  /** Waits for running statements, then logs out. A later statement starts a new session. */
  async close(): Promise<void> {
    while (this.#running.size > 0) await Promise.allSettled(this.#running);
    const [opening, second] = [this.#connection, this.#second];
    this.#second = undefined;
    await second?.close();
    const connection = await opening?.catch(() => undefined);
    if (!connection || this.#connection !== opening) return;
    this.#connection = undefined;
    this.#state = {};
    await signOut(connection);
  }

  async #runAside(sql: string, options: ExecuteOptions): Promise<Row[]> {
    const role = quoteName(await this.currentRole());
    const { passcode, warehouse: configured } = this.#resolved?.values ?? {};
    const { warehouse: current } = this.#state;
    // A passcode is good for one sign-in only.
    const session = passcode ? this : (this.#second ??= new Session({ ...this.#settings, role }));
    const rows = await session.execute(sql, { ...options, aside: false });
    // The configured warehouse may be the one that has just come to exist.
    const wanted =
      current ?? (configured && parseName(configured.startsWith('"') ? configured : configured.toUpperCase()));
    if (wanted && wanted !== this.#state.warehouse) {
      await this.execute(`USE WAREHOUSE ${quoteName(wanted)}`).catch((error: unknown) => {
        if (!(error instanceof StatementError)) throw error;
      });
    }
    return rows;
  }

  async #run(sql: string, options: ExecuteOptions): Promise<Row[]> {
    if (options.signal?.aborted) throw cancelledBeforeSending(sql, options);
    const opening = this.#connect();
    const connection = await unlessAborted(opening, options.signal);
    if (!connection) throw cancelledBeforeSending(sql, options);
    try {
      const { rows, state } = await runStatement(connection, sql, options);
      this.#state = { role: this.#state.role, ...state };
      return rows;
    } catch (error) {
      // Of the statements that find the session gone, only the first may discard it: the others would discard the next.
      if (error instanceof SessionLostError && this.#connection === opening) this.#connection = undefined;
      throw error;
    }
  }

  #connect(): Promise<Connection> {
    this.#connection ??= this.#open().catch((error: unknown) => {
      // A refusal is kept, because Snowflake locks a user after a few of them. Other failures may pass.
      if (!(error instanceof AuthenticationError)) this.#connection = undefined;
      throw error;
    });
    return this.#connection;
  }

  async #open(): Promise<Connection> {
    this.#resolved ??= resolveSettings(this.#settings);
    const connection = await signIn(this.#resolved, this.#state);
    try {
      this.#state = (await runStatement(connection, PIN_PARAMETERS)).state;
      return connection;
    } catch (error) {
      await signOut(connection);
      throw error;
    }
  }
}

/** Resolves to undefined as soon as the signal fires. The work goes on, for the others who wait on it. */
function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T | undefined> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const giveUp = (): void => resolve(undefined);
    signal.addEventListener("abort", giveUp);
    void work.then(resolve, reject).finally(() => signal.removeEventListener("abort", giveUp));
  });
}
