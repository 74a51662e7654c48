import type { Command } from "commander";
import type { ConnectionSettings } from "../sdk/connection/settings";

export type ConnectionOptions = Pick<ConnectionSettings, "connection" | "role" | "warehouse">;

/** For the commands that sign in. Credentials are never options, since other users of a machine can read those. */
export function withConnectionOptions(command: Command): Command {
  return command
    .option("--connection <name>", "the connection in connections.toml (default: SNOWFLAKE_CONNECTION)")
    .option("--role <name>", "the role to work as (default: SNOWFLAKE_ROLE, the connection's, or the user's)")
    .option("--warehouse <name>", "the warehouse (default: SNOWFLAKE_WAREHOUSE, the connection's, or the user's)");
}

/** The settings among a command's options. */
export function settingsIn({ connection, role, warehouse }: ConnectionOptions): ConnectionSettings {
  return { connection, role, warehouse };
}
