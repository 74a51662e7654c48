// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface ExternalAccessIntegrationArgs {
  /** The external access integration's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /** The `fullyQualifiedName` of each network rule, of mode `EGRESS`, whose hosts may be reached. */
  allowedNetworkRules: pulumi.Input<readonly pulumi.Input<string | SnowplanResource>[]>;
  /** The security integrations whose OAuth secrets may be used. */
  allowedApiAuthenticationIntegrations?: pulumi.Input<readonly pulumi.Input<string | SnowplanResource>[]>;
  /**
   * The `fullyQualifiedName` of each secret that may be used through the integration, or `["ALL"]` or `["NONE"]`.
   */
  allowedAuthenticationSecrets?: pulumi.Input<readonly pulumi.Input<string | SnowplanResource>[]>;
  /** Whether the integration can be used. The default is `true`. */
  enabled?: pulumi.Input<boolean>;
  /** A comment on the object. */
  comment?: pulumi.Input<string>;
}

export const layout: Layout = {
  name: "ExternalAccessIntegration",
  inputs: [
    "name",
    "allowedNetworkRules",
    "allowedApiAuthenticationIntegrations",
    "allowedAuthenticationSecrets",
    "enabled",
    "comment",
  ],
  computed: ["fullyQualifiedName"],
  identity: ["name"],
  secrets: [],
};

export abstract class ExternalAccessIntegrationBase extends SnowplanResource {
  /** The external access integration's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /** The `fullyQualifiedName` of each network rule, of mode `EGRESS`, whose hosts may be reached. */
  declare readonly allowedNetworkRules: pulumi.Output<string[]>;
  /** The security integrations whose OAuth secrets may be used. */
  declare readonly allowedApiAuthenticationIntegrations: pulumi.Output<string[] | undefined>;
  /**
   * The `fullyQualifiedName` of each secret that may be used through the integration, or `["ALL"]` or `["NONE"]`.
   */
  declare readonly allowedAuthenticationSecrets: pulumi.Output<string[] | undefined>;
  /** Whether the integration can be used. The default is `true`. */
  declare readonly enabled: pulumi.Output<boolean | undefined>;
  /** A comment on the object. */
  declare readonly comment: pulumi.Output<string | undefined>;
}
