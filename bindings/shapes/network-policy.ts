// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface NetworkPolicyArgs {
  /** The network policy's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /** The network rules whose values may connect. */
  allowedNetworkRuleList?: pulumi.Input<readonly pulumi.Input<string | SnowplanResource>[]>;
  /** The network rules whose values may not. */
  blockedNetworkRuleList?: pulumi.Input<readonly pulumi.Input<string | SnowplanResource>[]>;
  /** The IPv4 addresses and CIDR ranges that may connect. */
  allowedIpList?: pulumi.Input<readonly pulumi.Input<string>[]>;
  /** Those that may not, even if they are also allowed. */
  blockedIpList?: pulumi.Input<readonly pulumi.Input<string>[]>;
  /** A comment on the object. */
  comment?: pulumi.Input<string>;
}

export const layout: Layout = {
  name: "NetworkPolicy",
  inputs: ["name", "allowedNetworkRuleList", "blockedNetworkRuleList", "allowedIpList", "blockedIpList", "comment"],
  computed: ["fullyQualifiedName"],
  identity: ["name"],
  secrets: [],
};

export abstract class NetworkPolicyBase extends SnowplanResource {
  /** The network policy's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /** The network rules whose values may connect. */
  declare readonly allowedNetworkRuleList: pulumi.Output<string[] | undefined>;
  /** The network rules whose values may not. */
  declare readonly blockedNetworkRuleList: pulumi.Output<string[] | undefined>;
  /** The IPv4 addresses and CIDR ranges that may connect. */
  declare readonly allowedIpList: pulumi.Output<string[] | undefined>;
  /** Those that may not, even if they are also allowed. */
  declare readonly blockedIpList: pulumi.Output<string[] | undefined>;
  /** A comment on the object. */
  declare readonly comment: pulumi.Output<string | undefined>;
}
