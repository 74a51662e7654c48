// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface NetworkRuleArgs {
  /** The database that holds the network rule. */
  database: pulumi.Input<string | SnowplanResource>;
  /** The schema that holds the network rule. */
  schema: pulumi.Input<string | SnowplanResource>;
  /** The network rule's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /**
   * The kind of value that the rule lists. A change recreates the rule. One of `IPV4`, `IPV6`, `AWSVPCEID`,
   * `AZURELINKID`, `GCPPSCID`, `HOST_PORT`, `PRIVATE_HOST_PORT`, `COMPUTE_POOL`, in any case.
   */
  type: pulumi.Input<string>;
  /**
   * What the rule restricts. The default is `EGRESS` for hosts and `INGRESS` for the rest. A change recreates the
   * rule. One of `INGRESS`, `POSTGRES_INGRESS`, `EGRESS`, `POSTGRES_EGRESS`, `INTERNAL_STAGE`,
   * `SNOWFLAKE_MANAGED_STORAGE_VOLUME`, in any case.
   */
  mode?: pulumi.Input<string>;
  /** The addresses, CIDR ranges, endpoint ids or `host:port` values, in any order. */
  valueList: pulumi.Input<readonly pulumi.Input<string>[]>;
  /** A comment on the object. */
  comment?: pulumi.Input<string>;
}

export const layout: Layout = {
  name: "NetworkRule",
  inputs: ["database", "schema", "name", "type", "mode", "valueList", "comment"],
  computed: ["fullyQualifiedName"],
  identity: ["database", "schema", "name"],
  secrets: [],
};

export abstract class NetworkRuleBase extends SnowplanResource {
  /** The database that holds the network rule. */
  declare readonly database: pulumi.Output<string>;
  /** The schema that holds the network rule. */
  declare readonly schema: pulumi.Output<string>;
  /** The network rule's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /**
   * The kind of value that the rule lists. A change recreates the rule. One of `IPV4`, `IPV6`, `AWSVPCEID`,
   * `AZURELINKID`, `GCPPSCID`, `HOST_PORT`, `PRIVATE_HOST_PORT`, `COMPUTE_POOL`, in any case.
   */
  declare readonly type: pulumi.Output<string>;
  /**
   * What the rule restricts. The default is `EGRESS` for hosts and `INGRESS` for the rest. A change recreates the
   * rule. One of `INGRESS`, `POSTGRES_INGRESS`, `EGRESS`, `POSTGRES_EGRESS`, `INTERNAL_STAGE`,
   * `SNOWFLAKE_MANAGED_STORAGE_VOLUME`, in any case.
   */
  declare readonly mode: pulumi.Output<string | undefined>;
  /** The addresses, CIDR ranges, endpoint ids or `host:port` values, in any order. */
  declare readonly valueList: pulumi.Output<string[]>;
  /** A comment on the object. */
  declare readonly comment: pulumi.Output<string | undefined>;
}
