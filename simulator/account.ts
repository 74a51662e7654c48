import { Access } from "./access";
import type { Catalog } from "./catalog/catalog";
import { holdsRole } from "./catalog/grants";
import { seedAccount, seedUser, type UserSeed } from "./catalog/principals";
import type { Context } from "./context";
import { asSqlError, compilationError, SqlError } from "./errors";
import { FAMILIES } from "./families";
import { sessionParameter } from "./kinds/parameters";
import { Registry, type Action } from "./registry";
import type { Result } from "./results";
import { parseSelect } from "./rows/select";
import type { Session } from "./session";
import type { TypeFamily } from "./sql/data-types";
import { atQuery } from "./sql/parse-query";
import { Parser, type ParserOptions } from "./sql/parser";
import { splitStatements } from "./sql/split-statements";
import { Storage } from "./storage";

export interface Request {
  readonly sql: string;
  readonly binds?: ParserOptions["binds"];
  /** Overrides MULTI_STATEMENT_COUNT; 0 allows any number. */
  readonly statementCount?: number;
  readonly signal?: AbortSignal;
}

/** The simulated account. It runs one statement at a time, each wholly or not at all. */
export class Account {
  private readonly registry = new Registry(FAMILIES);
  private closed = false;
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(private readonly storage: Storage) {}

  static async open(users: readonly UserSeed[], dataDir?: string): Promise<Account> {
    const account = new Account(await Storage.open(dataDir));
    try {
      await account.atomically((catalog) => {
        if (catalog.size === 0) seedAccount(catalog);
        for (const user of users) seedUser(catalog, user);
      });
    } catch (error) {
      await account.close();
      throw error;
    }
    return account;
  }

  context(session: Session): Context {
    const { catalog, rows, stageFolder } = this.storage;
    return { catalog, rows, stageFolder, registry: this.registry, session, access: new Access(catalog, session) };
  }

  /** One result for each statement. The first failure stops the rest; those before it stay done. */
  async run(session: Session, { sql, binds, statementCount, signal }: Request): Promise<Result[]> {
    try {
      const statements = splitStatements(sql);
      checkCount(
        statements.length,
        statementCount ?? Number(sessionParameter(this.context(session), "MULTI_STATEMENT_COUNT")),
      );
      const results = [];
      for (const tokens of statements) {
        const result = await this.atomically(() => {
          if (signal?.aborted) throw new SqlError("000604", "57014", "SQL execution canceled");
          this.dropLostRole(session);
          const context = this.context(session);
          return this.parse(new Parser(sql, { ...parserOptions(context), binds }, tokens))(context);
        });
        results.push(result);
      }
      return results;
    } catch (error) {
      throw asSqlError(error);
    }
  }

  /** Runs work when no statement is under way, and keeps its changes only if it succeeds. */
  atomically<Outcome>(work: (catalog: Catalog) => Outcome | Promise<Outcome>): Promise<Outcome> {
    if (this.closed) return Promise.reject(new Error("The simulator is closed."));
    const outcome = this.queue.then(async () => {
      try {
        const value = await work(this.storage.catalog);
        await this.storage.commit();
        return value;
      } catch (error) {
        await this.storage.rollback();
        throw error;
      }
    });
    this.queue = outcome.catch(() => undefined);
    return outcome;
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.queue;
    await this.storage.close();
  }

  /** A role that was revoked from the user, or dropped, stops serving its open sessions. */
  private dropLostRole(session: Session): void {
    const { roleId, userId } = session;
    if (roleId !== undefined && !holdsRole(this.storage.catalog, userId, roleId)) session.roleId = undefined;
  }

  private parse(parser: Parser): Action {
    const parse =
      atQuery(parser) || parser.at("(") ? parseSelect : (parser.choose(this.registry.statements) ?? parser.fail());
    const action = parse(parser, this.registry);
    parser.expectEnd();
    return action;
  }
}

function parserOptions(context: Context): ParserOptions {
  return {
    foldQuotedNames: sessionParameter(context, "QUOTED_IDENTIFIERS_IGNORE_CASE") === true,
    timestampFamily: sessionParameter(context, "TIMESTAMP_TYPE_MAPPING") as TypeFamily,
  };
}

function checkCount(actual: number, desired: number): void {
  if (actual === 0) throw compilationError("000900", "42000", "Empty SQL statement.");
  if (desired === 0 || actual === desired) return;
  throw new SqlError(
    "000008",
    "0A000",
    `Actual statement count ${actual} did not match the desired statement count ${desired}.`,
  );
}
