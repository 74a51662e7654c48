// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface SequenceArgs {
  /** The database that holds the sequence. */
  database: pulumi.Input<string | SnowplanResource>;
  /** The schema that holds the sequence. */
  schema: pulumi.Input<string | SnowplanResource>;
  /** The sequence's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /** The first value. Snowflake does not report it, so import takes the next value for it. The default is `1`. */
  start?: pulumi.Input<number>;
  /** The step between values, which may be negative. The default is `1`. */
  increment?: pulumi.Input<number>;
  /**
   * `ORDER` hands out values in order, which is slower. Snowflake cannot change `NOORDER` to `ORDER`. The default
   * is `"NOORDER"`. One of `ORDER`, `NOORDER`, in any case.
   */
  ordering?: pulumi.Input<string>;
  /** A comment on the object. */
  comment?: pulumi.Input<string>;
  /** Consents to changes that lose its position. The default is `false`. */
  allowDataLoss?: pulumi.Input<boolean>;
}

export const layout: Layout = {
  name: "Sequence",
  inputs: ["database", "schema", "name", "start", "increment", "ordering", "comment", "allowDataLoss"],
  computed: ["fullyQualifiedName"],
  identity: ["database", "schema", "name"],
  secrets: [],
};

export abstract class SequenceBase extends SnowplanResource {
  /** The database that holds the sequence. */
  declare readonly database: pulumi.Output<string>;
  /** The schema that holds the sequence. */
  declare readonly schema: pulumi.Output<string>;
  /** The sequence's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /** The first value. Snowflake does not report it, so import takes the next value for it. The default is `1`. */
  declare readonly start: pulumi.Output<number | undefined>;
  /** The step between values, which may be negative. The default is `1`. */
  declare readonly increment: pulumi.Output<number | undefined>;
  /**
   * `ORDER` hands out values in order, which is slower. Snowflake cannot change `NOORDER` to `ORDER`. The default
   * is `"NOORDER"`. One of `ORDER`, `NOORDER`, in any case.
   */
  declare readonly ordering: pulumi.Output<string | undefined>;
  /** A comment on the object. */
  declare readonly comment: pulumi.Output<string | undefined>;
  /** Consents to changes that lose its position. The default is `false`. */
  declare readonly allowDataLoss: pulumi.Output<boolean | undefined>;
}
