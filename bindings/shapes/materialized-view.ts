// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";
import type * as nested from "./nested";

export interface MaterializedViewArgs {
  /** The database that holds the materialized view. */
  database: pulumi.Input<string | SnowplanResource>;
  /** The schema that holds the materialized view. */
  schema: pulumi.Input<string | SnowplanResource>;
  /** The materialized view's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /**
   * Hides the query from all but the owner, and keeps the optimizer from leaking filtered rows. The default is
   * `false`.
   */
  secure?: pulumi.Input<boolean>;
  /** Names for all the query's columns, in order. Without this list the query names them. */
  columns?: pulumi.Input<readonly pulumi.Input<nested.ViewColumnArgs>[]>;
  /** A comment on the object. */
  comment?: pulumi.Input<string>;
  /** The policy that decides which rows a query sees. Reading it needs a warehouse. */
  rowAccessPolicy?: pulumi.Input<nested.RowAccessPolicyUseArgs>;
  /**
   * The clustering key. A single word is a column's name, which is case-sensitive. Anything else is a SQL
   * expression.
   */
  clusterBy?: pulumi.Input<readonly pulumi.Input<string>[]>;
  /** The query. Unqualified names in it mean the object's own schema. */
  statement: pulumi.Input<string>;
  /** Stops maintaining the view. It cannot be read until it is resumed. The default is `false`. */
  suspended?: pulumi.Input<boolean>;
}

export const layout: Layout = {
  name: "MaterializedView",
  inputs: [
    "database",
    "schema",
    "name",
    "secure",
    "columns",
    "comment",
    "rowAccessPolicy",
    "clusterBy",
    "statement",
    "suspended",
  ],
  computed: ["fullyQualifiedName"],
  identity: ["database", "schema", "name"],
  secrets: [],
};

export abstract class MaterializedViewBase extends SnowplanResource {
  /** The database that holds the materialized view. */
  declare readonly database: pulumi.Output<string>;
  /** The schema that holds the materialized view. */
  declare readonly schema: pulumi.Output<string>;
  /** The materialized view's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /**
   * Hides the query from all but the owner, and keeps the optimizer from leaking filtered rows. The default is
   * `false`.
   */
  declare readonly secure: pulumi.Output<boolean | undefined>;
  /** Names for all the query's columns, in order. Without this list the query names them. */
  declare readonly columns: pulumi.Output<nested.ViewColumn[] | undefined>;
  /** A comment on the object. */
  declare readonly comment: pulumi.Output<string | undefined>;
  /** The policy that decides which rows a query sees. Reading it needs a warehouse. */
  declare readonly rowAccessPolicy: pulumi.Output<nested.RowAccessPolicyUse | undefined>;
  /**
   * The clustering key. A single word is a column's name, which is case-sensitive. Anything else is a SQL
   * expression.
   */
  declare readonly clusterBy: pulumi.Output<string[] | undefined>;
  /** The query. Unqualified names in it mean the object's own schema. */
  declare readonly statement: pulumi.Output<string>;
  /** Stops maintaining the view. It cannot be read until it is resumed. The default is `false`. */
  declare readonly suspended: pulumi.Output<boolean | undefined>;
}
