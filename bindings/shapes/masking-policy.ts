// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";
import type * as nested from "./nested";

export interface MaskingPolicyArgs {
  /** The database that holds the masking policy. */
  database: pulumi.Input<string | SnowplanResource>;
  /** The schema that holds the masking policy. */
  schema: pulumi.Input<string | SnowplanResource>;
  /** The masking policy's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /** The masked value, then any columns that decide whether to mask it. */
  arguments: pulumi.Input<readonly pulumi.Input<nested.PolicyArgumentArgs>[]>;
  /** The type of the masked value. But for its size it must be the first argument's, which is the default. */
  returnType?: pulumi.Input<string>;
  /** The SQL expression that gives the value to show. */
  body: pulumi.Input<string>;
  /** A comment on the object. */
  comment?: pulumi.Input<string>;
  /**
   * Lets a row access policy or a conditional masking policy read a column that this policy masks. The default is
   * `false`.
   */
  exemptOtherPolicies?: pulumi.Input<boolean>;
}

export const layout: Layout = {
  name: "MaskingPolicy",
  inputs: ["database", "schema", "name", "arguments", "returnType", "body", "comment", "exemptOtherPolicies"],
  computed: ["fullyQualifiedName"],
  identity: ["database", "schema", "name"],
  secrets: [],
};

export abstract class MaskingPolicyBase extends SnowplanResource {
  /** The database that holds the masking policy. */
  declare readonly database: pulumi.Output<string>;
  /** The schema that holds the masking policy. */
  declare readonly schema: pulumi.Output<string>;
  /** The masking policy's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /** The masked value, then any columns that decide whether to mask it. */
  declare readonly arguments: pulumi.Output<nested.PolicyArgument[]>;
  /** The type of the masked value. But for its size it must be the first argument's, which is the default. */
  declare readonly returnType: pulumi.Output<string | undefined>;
  /** The SQL expression that gives the value to show. */
  declare readonly body: pulumi.Output<string>;
  /** A comment on the object. */
  declare readonly comment: pulumi.Output<string | undefined>;
  /**
   * Lets a row access policy or a conditional masking policy read a column that this policy masks. The default is
   * `false`.
   */
  declare readonly exemptOtherPolicies: pulumi.Output<boolean | undefined>;
}
