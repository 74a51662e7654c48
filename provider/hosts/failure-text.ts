import { AuthenticationError, ConnectionError, SettingsError, SnowplanError, StatementError } from "../../sdk/errors";

/** Words errors for the user of one run. */
export class FailureText {
  private readonly told = new Set<string>();

  /** `storedCredentialsAdvice` is added when a credential from the engine's own configuration is refused. */
  constructor(private readonly storedCredentialsAdvice = "") {}

  of(error: unknown): string {
    if (error instanceof StatementError) return `${error.message} (Snowflake error ${error.code})\n${error.sql}`;
    if (!(error instanceof SnowplanError)) {
      return `Snowplan met an error that it did not expect: ${error instanceof Error ? error.message : String(error)}`;
    }
    if (![AuthenticationError, ConnectionError, SettingsError].some((type) => error instanceof type))
      return error.message;
    // Every resource of the run meets the same failure, and it is told in full once.
    if (this.told.has(error.message)) return "Skipped, because the run could not connect to Snowflake.";
    this.told.add(error.message);
    const isStored = error instanceof AuthenticationError && error.credentialOrigin === "setting";
    return isStored ? `${error.message}\n${this.storedCredentialsAdvice}`.trim() : error.message;
  }
}
