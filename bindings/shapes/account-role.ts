// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface AccountRoleArgs {
  /** The role's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /** A comment on the object. */
  comment?: pulumi.Input<string>;
}

export const layout: Layout = {
  name: "AccountRole",
  inputs: ["name", "comment"],
  computed: ["fullyQualifiedName"],
  identity: ["name"],
  secrets: [],
};

export abstract class AccountRoleBase extends SnowplanResource {
  /** The role's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /** A comment on the object. */
  declare readonly comment: pulumi.Output<string | undefined>;
}
