import type { Connection, RowStatement } from "snowflake-sdk";
import { CANCELLED_CODE, ConnectionError, statementError, type StatementError } from "../errors";
import { driverFailure, sentence, type DriverFailure } from "./driver-failure";
import { readRows, type Row } from "./read-rows";
import { redact } from "./redact";
import { watchRetries } from "./watch-retries";

export interface ExecuteOptions {
  /** Cancels the statement. One that finishes all the same returns its rows, so the outcome is always the true one. */
  readonly signal?: AbortSignal;
  /**
   * Runs the statement in a second session with the same role. CREATE WAREHOUSE makes the new warehouse the current
   * one, and no statement can take a session back to having none.
   */
  readonly aside?: boolean;
  /** What errors show in place of the statement. */
  readonly displaySql?: string;
  /** Text to blank out of errors, since Snowflake's messages echo values. */
  readonly secrets?: readonly string[];
}

/** The exact names of what a session is using. */
export type SessionState = Partial<Record<"role" | "warehouse" | "database" | "schema", string>>;

/** Snowflake has ended the session. */
export class SessionLostError extends ConnectionError {
  constructor(
    message: string,
    readonly mayHaveRun: boolean,
  ) {
    super(message);
  }
}

/** Token invalid, session gone, token expired, master token expired. */
const SESSION_LOST_CODES = ["390104", "390111", "390112", "390114"];
/** What the driver makes of the first two. */
const DRIVER_DISCONNECTED = 407002;
const CANCEL_AGAIN_MS = 1000;

/** Runs one statement on one connection, and turns the driver's failures into ours. */
export async function runStatement(
  connection: Connection,
  sql: string,
  options: ExecuteOptions = {},
): Promise<{ rows: Row[]; state: SessionState }> {
  if (options.signal?.aborted) throw cancelledBeforeSending(sql, options);
  const { statement, error, retried } = await send(connection, sql, options.signal);
  const secrets = options.secrets ?? [];
  const shown = shownSql(sql, options);
  if (error) throw failureOf(driverFailure(error, secrets), shown, statement.getQueryId(), retried);
  try {
    return { rows: await readRows(statement), state: stateAfter(statement) };
  } catch (readError) {
    const reason = sentence(driverFailure(readError, secrets));
    throw new ConnectionError(`The statement ran, but its result could not be read: ${reason} Statement: ${shown}`);
  }
}

export function cancelledBeforeSending(sql: string, options: ExecuteOptions): StatementError {
  const failure = { code: CANCELLED_CODE, sql: shownSql(sql, options) };
  return statementError("The statement was cancelled before it was sent.", failure);
}

function shownSql(sql: string, { displaySql, secrets = [] }: ExecuteOptions): string {
  return displaySql ?? redact(sql, secrets);
}

function send(
  connection: Connection,
  sqlText: string,
  signal: AbortSignal | undefined,
): Promise<{ statement: RowStatement; error: unknown; retried: boolean }> {
  return new Promise((resolve) => {
    let running = true;
    const statement = connection.execute({
      sqlText,
      // Otherwise the driver converts the rows itself, and after some failures posts the statement again.
      streamResult: true,
      complete(error) {
        running = false;
        signal?.removeEventListener("abort", cancel);
        resolve({ statement, error, retried: stopWatching() });
      },
    });
    const stopWatching = watchRetries(statement.getRequestId());
    // A cancel that overtakes its statement finds nothing to stop, so it is repeated until the statement ends.
    const cancel = (): void => {
      if (running) statement.cancel(() => void setTimeout(cancel, CANCEL_AGAIN_MS).unref());
    };
    signal?.addEventListener("abort", cancel);
  });
}

function failureOf(failure: DriverFailure, sql: string, queryId: string | undefined, retried: boolean): Error {
  const { code, sqlState, driverCode, httpStatus } = failure;
  const doubt = `The statement may or may not have run${queryId ? ` (query id ${queryId})` : ""}: ${sql}`;
  if (SESSION_LOST_CODES.includes(code ?? "") || driverCode === DRIVER_DISCONNECTED || httpStatus === 401) {
    const mayHaveRun = retried || Boolean(queryId);
    const outcome = mayHaveRun ? doubt : `The statement did not run: ${sql}`;
    return new SessionLostError(`Snowflake ended the session. ${outcome}`, mayHaveRun);
  }
  if (code !== undefined) return statementError(failure.message, { code, sqlState, queryId, sql });
  return new ConnectionError(`The request to Snowflake failed: ${sentence(failure)} ${doubt}`);
}

type DriverState = Record<`getCurrent${Capitalize<keyof SessionState>}`, () => string | null | undefined>;

function stateAfter(statement: RowStatement): SessionState {
  const state = statement.getSessionState() as DriverState | undefined;
  const names = {
    role: state?.getCurrentRole(),
    warehouse: state?.getCurrentWarehouse(),
    database: state?.getCurrentDatabase(),
    schema: state?.getCurrentSchema(),
  };
  return Object.fromEntries(Object.entries(names).filter(([, name]) => name));
}
