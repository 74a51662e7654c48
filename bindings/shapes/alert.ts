// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface AlertArgs {
  /** The database that holds the alert. */
  database: pulumi.Input<string | SnowplanResource>;
  /** The schema that holds the alert. */
  schema: pulumi.Input<string | SnowplanResource>;
  /** The alert's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /** The warehouse that it runs on. Without one it is serverless. */
  warehouse?: pulumi.Input<string | SnowplanResource>;
  /**
   * When the condition is checked: `5 MINUTES`, or `USING CRON 0 9 * * * UTC`. Without it, that is whenever new
   * rows arrive. Adding or removing it recreates the alert.
   */
  schedule?: pulumi.Input<string>;
  /** A comment on the object. */
  comment?: pulumi.Input<string>;
  /** A JSON object that the condition and the action can read. */
  config?: pulumi.Input<string>;
  /** What to do when it fires, or a link to that. */
  runbook?: pulumi.Input<string>;
  /** How many failed runs in a row suspend it; 0 never does. */
  suspendAlertAfterNumFailures?: pulumi.Input<number>;
  /** A SELECT, SHOW or CALL. The action runs when it gives a row. */
  condition: pulumi.Input<string>;
  /** What it runs then: one statement, a procedure call or a Snowflake Scripting block. */
  action: pulumi.Input<string>;
  /**
   * Whether it runs. Snowflake creates it suspended, and may suspend it after repeated failures. The default is
   * `false`.
   */
  started?: pulumi.Input<boolean>;
}

export const layout: Layout = {
  name: "Alert",
  inputs: [
    "database",
    "schema",
    "name",
    "warehouse",
    "schedule",
    "comment",
    "config",
    "runbook",
    "suspendAlertAfterNumFailures",
    "condition",
    "action",
    "started",
  ],
  computed: ["fullyQualifiedName"],
  identity: ["database", "schema", "name"],
  secrets: [],
};

export abstract class AlertBase extends SnowplanResource {
  /** The database that holds the alert. */
  declare readonly database: pulumi.Output<string>;
  /** The schema that holds the alert. */
  declare readonly schema: pulumi.Output<string>;
  /** The alert's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /** The warehouse that it runs on. Without one it is serverless. */
  declare readonly warehouse: pulumi.Output<string | undefined>;
  /**
   * When the condition is checked: `5 MINUTES`, or `USING CRON 0 9 * * * UTC`. Without it, that is whenever new
   * rows arrive. Adding or removing it recreates the alert.
   */
  declare readonly schedule: pulumi.Output<string | undefined>;
  /** A comment on the object. */
  declare readonly comment: pulumi.Output<string | undefined>;
  /** A JSON object that the condition and the action can read. */
  declare readonly config: pulumi.Output<string | undefined>;
  /** What to do when it fires, or a link to that. */
  declare readonly runbook: pulumi.Output<string | undefined>;
  /** How many failed runs in a row suspend it; 0 never does. */
  declare readonly suspendAlertAfterNumFailures: pulumi.Output<number | undefined>;
  /** A SELECT, SHOW or CALL. The action runs when it gives a row. */
  declare readonly condition: pulumi.Output<string>;
  /** What it runs then: one statement, a procedure call or a Snowflake Scripting block. */
  declare readonly action: pulumi.Output<string>;
  /**
   * Whether it runs. Snowflake creates it suspended, and may suspend it after repeated failures. The default is
   * `false`.
   */
  declare readonly started: pulumi.Output<boolean | undefined>;
}
