// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface ShareArgs {
  /** The share's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /**
   * Whether views and functions must be secure to be shared. Once off, it cannot be turned on again. The default
   * is `true`.
   */
  secureObjectsOnly?: pulumi.Input<boolean>;
  /** A comment on the object. */
  comment?: pulumi.Input<string>;
  /** The accounts that may use the share, each as `ORGANIZATION.ACCOUNT`. */
  accounts?: pulumi.Input<readonly pulumi.Input<string>[]>;
  /** False lets a Business Critical account add accounts of a lower edition. It applies when they are added. */
  shareRestrictions?: pulumi.Input<boolean>;
}

export const layout: Layout = {
  name: "Share",
  inputs: ["name", "secureObjectsOnly", "comment", "accounts", "shareRestrictions"],
  computed: ["fullyQualifiedName"],
  identity: ["name"],
  secrets: [],
};

export abstract class ShareBase extends SnowplanResource {
  /** The share's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /**
   * Whether views and functions must be secure to be shared. Once off, it cannot be turned on again. The default
   * is `true`.
   */
  declare readonly secureObjectsOnly: pulumi.Output<boolean | undefined>;
  /** A comment on the object. */
  declare readonly comment: pulumi.Output<string | undefined>;
  /** The accounts that may use the share, each as `ORGANIZATION.ACCOUNT`. */
  declare readonly accounts: pulumi.Output<string[] | undefined>;
  /** False lets a Business Critical account add accounts of a lower edition. It applies when they are added. */
  declare readonly shareRestrictions: pulumi.Output<boolean | undefined>;
}
