// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface ResourceMonitorArgs {
  /** The resource monitor's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /** The credits that may be used in each interval. */
  creditQuota?: pulumi.Input<number>;
  /**
   * How often the used credits go back to 0. The default is `"MONTHLY"`. One of `MONTHLY`, `DAILY`, `WEEKLY`,
   * `YEARLY`, `NEVER`, in any case.
   */
  frequency?: pulumi.Input<string>;
  /** When counting starts: IMMEDIATELY, or a time such as `2031-01-31 18:00` in UTC. Removing it changes nothing. */
  startTimestamp?: pulumi.Input<string>;
  /** When its warehouses are suspended whatever they have used, such as `2031-01-31 18:00` in UTC. */
  endTimestamp?: pulumi.Input<string>;
  /** The users who get an e-mail when a trigger fires. */
  notifyUsers?: pulumi.Input<readonly pulumi.Input<string | SnowplanResource>[]>;
  /** The percentages of the quota at which users are told. */
  notifyTriggers?: pulumi.Input<readonly pulumi.Input<number>[]>;
  /** The percentage at which warehouses finish their queries and are suspended. */
  suspendTrigger?: pulumi.Input<number>;
  /** The percentage at which queries are cancelled and warehouses suspended. */
  suspendImmediateTrigger?: pulumi.Input<number>;
}

export const layout: Layout = {
  name: "ResourceMonitor",
  inputs: [
    "name",
    "creditQuota",
    "frequency",
    "startTimestamp",
    "endTimestamp",
    "notifyUsers",
    "notifyTriggers",
    "suspendTrigger",
    "suspendImmediateTrigger",
  ],
  computed: ["fullyQualifiedName"],
  identity: ["name"],
  secrets: [],
};

export abstract class ResourceMonitorBase extends SnowplanResource {
  /** The resource monitor's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /** The credits that may be used in each interval. */
  declare readonly creditQuota: pulumi.Output<number | undefined>;
  /**
   * How often the used credits go back to 0. The default is `"MONTHLY"`. One of `MONTHLY`, `DAILY`, `WEEKLY`,
   * `YEARLY`, `NEVER`, in any case.
   */
  declare readonly frequency: pulumi.Output<string | undefined>;
  /** When counting starts: IMMEDIATELY, or a time such as `2031-01-31 18:00` in UTC. Removing it changes nothing. */
  declare readonly startTimestamp: pulumi.Output<string | undefined>;
  /** When its warehouses are suspended whatever they have used, such as `2031-01-31 18:00` in UTC. */
  declare readonly endTimestamp: pulumi.Output<string | undefined>;
  /** The users who get an e-mail when a trigger fires. */
  declare readonly notifyUsers: pulumi.Output<string[] | undefined>;
  /** The percentages of the quota at which users are told. */
  declare readonly notifyTriggers: pulumi.Output<number[] | undefined>;
  /** The percentage at which warehouses finish their queries and are suspended. */
  declare readonly suspendTrigger: pulumi.Output<number | undefined>;
  /** The percentage at which queries are cancelled and warehouses suspended. */
  declare readonly suspendImmediateTrigger: pulumi.Output<number | undefined>;
}
