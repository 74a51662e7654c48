// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";
import type * as nested from "./nested";

export interface RowAccessPolicyArgs {
  /** The database that holds the row access policy. */
  database: pulumi.Input<string | SnowplanResource>;
  /** The schema that holds the row access policy. */
  schema: pulumi.Input<string | SnowplanResource>;
  /** The row access policy's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /** The values that decide whether a row is visible. */
  arguments: pulumi.Input<readonly pulumi.Input<nested.PolicyArgumentArgs>[]>;
  /** The SQL condition that a row must meet to be visible. */
  body: pulumi.Input<string>;
  /** A comment on the object. */
  comment?: pulumi.Input<string>;
}

export const layout: Layout = {
  name: "RowAccessPolicy",
  inputs: ["database", "schema", "name", "arguments", "body", "comment"],
  computed: ["fullyQualifiedName"],
  identity: ["database", "schema", "name"],
  secrets: [],
};

export abstract class RowAccessPolicyBase extends SnowplanResource {
  /** The database that holds the row access policy. */
  declare readonly database: pulumi.Output<string>;
  /** The schema that holds the row access policy. */
  declare readonly schema: pulumi.Output<string>;
  /** The row access policy's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /** The values that decide whether a row is visible. */
  declare readonly arguments: pulumi.Output<nested.PolicyArgument[]>;
  /** The SQL condition that a row must meet to be visible. */
  declare readonly body: pulumi.Output<string>;
  /** A comment on the object. */
  declare readonly comment: pulumi.Output<string | undefined>;
}
