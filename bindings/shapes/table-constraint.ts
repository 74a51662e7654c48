// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";
import type * as nested from "./nested";

export interface TableConstraintArgs {
  /** The fully qualified name of the table. */
  table: pulumi.Input<string | SnowplanResource>;
  /** The constraint's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /** The kind of key. A primary key is a `Table`'s `primaryKey`. One of `UNIQUE`, `FOREIGN KEY`, in any case. */
  type: pulumi.Input<string>;
  /** The names of the key's columns, in order. */
  columns: pulumi.Input<readonly pulumi.Input<string>[]>;
  /** For a foreign key, the key that it refers to. */
  references?: pulumi.Input<nested.ReferencedKeyArgs>;
  /** Lets the optimizer trust the key. If rows break it, queries can give wrong results. The default is `false`. */
  rely?: pulumi.Input<boolean>;
  /** A comment on the constraint. */
  comment?: pulumi.Input<string>;
  /**
   * MATCH, for compatibility with other databases. The default is `"FULL"`. One of `FULL`, `SIMPLE`, `PARTIAL`,
   * in any case.
   */
  match?: pulumi.Input<string>;
  /**
   * ON UPDATE, for compatibility with other databases. The default is `"NO ACTION"`. One of `NO ACTION`,
   * `CASCADE`, `SET NULL`, `SET DEFAULT`, `RESTRICT`, in any case.
   */
  onUpdate?: pulumi.Input<string>;
  /**
   * ON DELETE, for compatibility with other databases. The default is `"NO ACTION"`. One of `NO ACTION`,
   * `CASCADE`, `SET NULL`, `SET DEFAULT`, `RESTRICT`, in any case.
   */
  onDelete?: pulumi.Input<string>;
  /** ENFORCED or NOT ENFORCED, for compatibility with other databases. The default is `false`. */
  enforced?: pulumi.Input<boolean>;
  /** DEFERRABLE or NOT DEFERRABLE, for compatibility with other databases. The default is `true`. */
  deferrable?: pulumi.Input<boolean>;
  /**
   * INITIALLY, for compatibility with other databases. The default is `"DEFERRED"`. One of `DEFERRED`,
   * `IMMEDIATE`, in any case.
   */
  initially?: pulumi.Input<string>;
  /** ENABLE or DISABLE, for compatibility with other databases. The default is `false`. */
  enable?: pulumi.Input<boolean>;
  /** VALIDATE or NOVALIDATE, for compatibility with other databases. The default is `false`. */
  validate?: pulumi.Input<boolean>;
}

export const layout: Layout = {
  name: "TableConstraint",
  inputs: [
    "table",
    "name",
    "type",
    "columns",
    "references",
    "rely",
    "comment",
    "match",
    "onUpdate",
    "onDelete",
    "enforced",
    "deferrable",
    "initially",
    "enable",
    "validate",
  ],
  computed: ["fullyQualifiedName"],
  identity: ["table", "name"],
  secrets: [],
};

export abstract class TableConstraintBase extends SnowplanResource {
  /** The fully qualified name of the table. */
  declare readonly table: pulumi.Output<string>;
  /** The constraint's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /** The kind of key. A primary key is a `Table`'s `primaryKey`. One of `UNIQUE`, `FOREIGN KEY`, in any case. */
  declare readonly type: pulumi.Output<string>;
  /** The names of the key's columns, in order. */
  declare readonly columns: pulumi.Output<string[]>;
  /** For a foreign key, the key that it refers to. */
  declare readonly references: pulumi.Output<nested.ReferencedKey | undefined>;
  /** Lets the optimizer trust the key. If rows break it, queries can give wrong results. The default is `false`. */
  declare readonly rely: pulumi.Output<boolean | undefined>;
  /** A comment on the constraint. */
  declare readonly comment: pulumi.Output<string | undefined>;
  /**
   * MATCH, for compatibility with other databases. The default is `"FULL"`. One of `FULL`, `SIMPLE`, `PARTIAL`,
   * in any case.
   */
  declare readonly match: pulumi.Output<string | undefined>;
  /**
   * ON UPDATE, for compatibility with other databases. The default is `"NO ACTION"`. One of `NO ACTION`,
   * `CASCADE`, `SET NULL`, `SET DEFAULT`, `RESTRICT`, in any case.
   */
  declare readonly onUpdate: pulumi.Output<string | undefined>;
  /**
   * ON DELETE, for compatibility with other databases. The default is `"NO ACTION"`. One of `NO ACTION`,
   * `CASCADE`, `SET NULL`, `SET DEFAULT`, `RESTRICT`, in any case.
   */
  declare readonly onDelete: pulumi.Output<string | undefined>;
  /** ENFORCED or NOT ENFORCED, for compatibility with other databases. The default is `false`. */
  declare readonly enforced: pulumi.Output<boolean | undefined>;
  /** DEFERRABLE or NOT DEFERRABLE, for compatibility with other databases. The default is `true`. */
  declare readonly deferrable: pulumi.Output<boolean | undefined>;
  /**
   * INITIALLY, for compatibility with other databases. The default is `"DEFERRED"`. One of `DEFERRED`,
   * `IMMEDIATE`, in any case.
   */
  declare readonly initially: pulumi.Output<string | undefined>;
  /** ENABLE or DISABLE, for compatibility with other databases. The default is `false`. */
  declare readonly enable: pulumi.Output<boolean | undefined>;
  /** VALIDATE or NOVALIDATE, for compatibility with other databases. The default is `false`. */
  declare readonly validate: pulumi.Output<boolean | undefined>;
}
