// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface ScimAccessTokenArgs {
  /** The SCIM integration that the token gives access to. */
  integration: pulumi.Input<string | SnowplanResource>;
  /**
   * How many days before the token expires a preview starts to show its renewal. The default is `30`. From 0 to
   * 150.
   */
  renewBeforeDays?: pulumi.Input<number>;
  /** Any text. A change issues a new token. */
  keeper?: pulumi.Input<string>;
}

export const layout: Layout = {
  name: "ScimAccessToken",
  inputs: ["integration", "renewBeforeDays", "keeper"],
  computed: ["fullyQualifiedName", "token", "expiresAt", "integrationCreatedOn"],
  identity: ["integration"],
  secrets: ["token"],
};

export abstract class ScimAccessTokenBase extends SnowplanResource {
  /** The SCIM integration that the token gives access to. */
  declare readonly integration: pulumi.Output<string>;
  /**
   * How many days before the token expires a preview starts to show its renewal. The default is `30`. From 0 to
   * 150.
   */
  declare readonly renewBeforeDays: pulumi.Output<number | undefined>;
  /** Any text. A change issues a new token. */
  declare readonly keeper: pulumi.Output<string | undefined>;
  /** The bearer token to give to the identity provider. */
  declare readonly token: pulumi.Output<string>;
  /** When the token expires, six months after its issue, in ISO 8601. */
  declare readonly expiresAt: pulumi.Output<string>;
  /** When the integration was created. A later one of the same name does not accept the token. */
  declare readonly integrationCreatedOn: pulumi.Output<string>;
}
