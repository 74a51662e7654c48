// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface PolicyAttachmentArgs {
  /** The password policy to attach. Give exactly one of the four policies. */
  passwordPolicy?: pulumi.Input<string | SnowplanResource>;
  /** The session policy to attach. */
  sessionPolicy?: pulumi.Input<string | SnowplanResource>;
  /** The authentication policy to attach. */
  authenticationPolicy?: pulumi.Input<string | SnowplanResource>;
  /** The network policy to attach. */
  networkPolicy?: pulumi.Input<string | SnowplanResource>;
  /** Attaches the policy to the account. Give this or `toUser`. The default is `false`. */
  toAccount?: pulumi.Input<boolean>;
  /** The user to attach the policy to. A user's own policy overrides the account's. */
  toUser?: pulumi.Input<string | SnowplanResource>;
  /**
   * Narrows a session or authentication policy on the account to users of this type. One of `PERSON`, `SERVICE`,
   * in any case.
   */
  userType?: pulumi.Input<string>;
  /** Consents to replacing a policy that this resource did not attach. The default is `false`. */
  replaceExisting?: pulumi.Input<boolean>;
}

export const layout: Layout = {
  name: "PolicyAttachment",
  inputs: [
    "passwordPolicy",
    "sessionPolicy",
    "authenticationPolicy",
    "networkPolicy",
    "toAccount",
    "toUser",
    "userType",
    "replaceExisting",
  ],
  computed: ["fullyQualifiedName"],
  identity: [
    "passwordPolicy",
    "sessionPolicy",
    "authenticationPolicy",
    "networkPolicy",
    "toAccount",
    "toUser",
    "userType",
  ],
  secrets: [],
};

export abstract class PolicyAttachmentBase extends SnowplanResource {
  /** The password policy to attach. Give exactly one of the four policies. */
  declare readonly passwordPolicy: pulumi.Output<string | undefined>;
  /** The session policy to attach. */
  declare readonly sessionPolicy: pulumi.Output<string | undefined>;
  /** The authentication policy to attach. */
  declare readonly authenticationPolicy: pulumi.Output<string | undefined>;
  /** The network policy to attach. */
  declare readonly networkPolicy: pulumi.Output<string | undefined>;
  /** Attaches the policy to the account. Give this or `toUser`. The default is `false`. */
  declare readonly toAccount: pulumi.Output<boolean | undefined>;
  /** The user to attach the policy to. A user's own policy overrides the account's. */
  declare readonly toUser: pulumi.Output<string | undefined>;
  /**
   * Narrows a session or authentication policy on the account to users of this type. One of `PERSON`, `SERVICE`,
   * in any case.
   */
  declare readonly userType: pulumi.Output<string | undefined>;
  /** Consents to replacing a policy that this resource did not attach. The default is `false`. */
  declare readonly replaceExisting: pulumi.Output<boolean | undefined>;
}
