// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface SessionPolicyArgs {
  /** The database that holds the session policy. */
  database: pulumi.Input<string | SnowplanResource>;
  /** The schema that holds the session policy. */
  schema: pulumi.Input<string | SnowplanResource>;
  /** The session policy's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /** How many idle minutes end a session of a driver or client. The default is `240`. From 5 to 1440. */
  sessionIdleTimeoutMins?: pulumi.Input<number>;
  /** How many idle minutes end a session in Snowsight. The default is `1080`. From 5 to 1440. */
  sessionUiIdleTimeoutMins?: pulumi.Input<number>;
  /**
   * How many minutes a session of a driver or client lasts, however busy it is; 0 is no limit. The default is
   * `0`. From 0 to 43200.
   */
  sessionMaxLifespanMins?: pulumi.Input<number>;
  /**
   * How many minutes a session in Snowsight lasts, however busy it is; 0 is no limit. The default is `0`. From 0
   * to 43200.
   */
  sessionUiMaxLifespanMins?: pulumi.Input<number>;
  /** The roles that may be secondary ones: `["ALL"]`, which is the default, some roles, or `[]` for none. */
  allowedSecondaryRoles?: pulumi.Input<readonly pulumi.Input<string | SnowplanResource>[]>;
  /** The roles that may not be secondary ones even if they are allowed, or `["ALL"]`. */
  blockedSecondaryRoles?: pulumi.Input<readonly pulumi.Input<string | SnowplanResource>[]>;
  /** The most that an agent may do in a session: a predefined scope, a scope's name, or one in YAML. */
  agentRestrictedSessionScope?: pulumi.Input<string>;
  /** A comment on the object. */
  comment?: pulumi.Input<string>;
}

export const layout: Layout = {
  name: "SessionPolicy",
  inputs: [
    "database",
    "schema",
    "name",
    "sessionIdleTimeoutMins",
    "sessionUiIdleTimeoutMins",
    "sessionMaxLifespanMins",
    "sessionUiMaxLifespanMins",
    "allowedSecondaryRoles",
    "blockedSecondaryRoles",
    "agentRestrictedSessionScope",
    "comment",
  ],
  computed: ["fullyQualifiedName"],
  identity: ["database", "schema", "name"],
  secrets: [],
};

export abstract class SessionPolicyBase extends SnowplanResource {
  /** The database that holds the session policy. */
  declare readonly database: pulumi.Output<string>;
  /** The schema that holds the session policy. */
  declare readonly schema: pulumi.Output<string>;
  /** The session policy's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /** How many idle minutes end a session of a driver or client. The default is `240`. From 5 to 1440. */
  declare readonly sessionIdleTimeoutMins: pulumi.Output<number | undefined>;
  /** How many idle minutes end a session in Snowsight. The default is `1080`. From 5 to 1440. */
  declare readonly sessionUiIdleTimeoutMins: pulumi.Output<number | undefined>;
  /**
   * How many minutes a session of a driver or client lasts, however busy it is; 0 is no limit. The default is
   * `0`. From 0 to 43200.
   */
  declare readonly sessionMaxLifespanMins: pulumi.Output<number | undefined>;
  /**
   * How many minutes a session in Snowsight lasts, however busy it is; 0 is no limit. The default is `0`. From 0
   * to 43200.
   */
  declare readonly sessionUiMaxLifespanMins: pulumi.Output<number | undefined>;
  /** The roles that may be secondary ones: `["ALL"]`, which is the default, some roles, or `[]` for none. */
  declare readonly allowedSecondaryRoles: pulumi.Output<string[] | undefined>;
  /** The roles that may not be secondary ones even if they are allowed, or `["ALL"]`. */
  declare readonly blockedSecondaryRoles: pulumi.Output<string[] | undefined>;
  /** The most that an agent may do in a session: a predefined scope, a scope's name, or one in YAML. */
  declare readonly agentRestrictedSessionScope: pulumi.Output<string | undefined>;
  /** A comment on the object. */
  declare readonly comment: pulumi.Output<string | undefined>;
}
