// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import type { SnowplanResource } from "../runtime/snowplan-resource";

export interface TableColumnArgs {
  /** The column's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /** The data type, in any of Snowflake's spellings. */
  type: pulumi.Input<string>;
  /** Whether NULL is allowed. The default is true, but false in the primary key. */
  nullable?: pulumi.Input<boolean>;
  /** The value for rows that give none. */
  default?: pulumi.Input<ColumnDefaultArgs>;
  /** Numbers the rows automatically. */
  identity?: pulumi.Input<ColumnIdentityArgs>;
  /** The collation of a text column, such as `en-ci`. */
  collate?: pulumi.Input<string>;
  /** A comment on the column. */
  comment?: pulumi.Input<string>;
  /** The fully qualified name of a masking policy. */
  maskingPolicy?: pulumi.Input<string | SnowplanResource>;
  /** The name that this column had before. It is renamed once, and this may then stay or go. */
  previousName?: pulumi.Input<string>;
}

export interface ColumnDefaultArgs {
  /** A plain value of the column's type. Text is given as it is, without SQL quotes. */
  constant?: pulumi.Input<string | number | boolean>;
  /** A SQL expression, such as `CURRENT_TIMESTAMP()`. */
  expression?: pulumi.Input<string>;
  /** The fully qualified name of a sequence. */
  sequence?: pulumi.Input<string | SnowplanResource>;
}

export interface ColumnIdentityArgs {
  /** The first value. The default is 1. */
  start?: pulumi.Input<number>;
  /** The increment. The default is 1. */
  step?: pulumi.Input<number>;
  /** Whether values are handed out in order, which is slower. The default is false. */
  ordered?: pulumi.Input<boolean>;
}

export interface ReferencedKeyArgs {
  /** The fully qualified name of the table. */
  table: pulumi.Input<string | SnowplanResource>;
  /** The columns of its primary key or of a unique key, in that key's order. */
  columns: pulumi.Input<readonly pulumi.Input<string>[]>;
}

export interface RoutineArgumentArgs {
  /** The name as the body has it. Case matters in JavaScript; elsewhere it matters only inside double quotes. */
  name: pulumi.Input<string>;
  /** The data type. Another base type makes another overload; a size does not. */
  type: pulumi.Input<string>;
  /** A SQL expression, such as `'EUR'`, that makes the argument optional. */
  default?: pulumi.Input<string>;
  /** Whether a SQL procedure passes a value back through this argument. */
  output?: pulumi.Input<boolean>;
}

export interface ViewColumnArgs {
  /** The column's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /** A comment on the column. */
  comment?: pulumi.Input<string>;
  /** The fully qualified name of a masking policy. */
  maskingPolicy?: pulumi.Input<string | SnowplanResource>;
}

export interface TableColumn {
  /** The column's name, which is case-sensitive. */
  name: string;
  /** The data type, in any of Snowflake's spellings. */
  type: string;
  /** Whether NULL is allowed. The default is true, but false in the primary key. */
  nullable?: boolean;
  /** The value for rows that give none. */
  default?: ColumnDefault;
  /** Numbers the rows automatically. */
  identity?: ColumnIdentity;
  /** The collation of a text column, such as `en-ci`. */
  collate?: string;
  /** A comment on the column. */
  comment?: string;
  /** The fully qualified name of a masking policy. */
  maskingPolicy?: string;
  /** The name that this column had before. It is renamed once, and this may then stay or go. */
  previousName?: string;
}

export interface ColumnDefault {
  /** A plain value of the column's type. Text is given as it is, without SQL quotes. */
  constant?: string | number | boolean;
  /** A SQL expression, such as `CURRENT_TIMESTAMP()`. */
  expression?: string;
  /** The fully qualified name of a sequence. */
  sequence?: string;
}

export interface ColumnIdentity {
  /** The first value. The default is 1. */
  start?: number;
  /** The increment. The default is 1. */
  step?: number;
  /** Whether values are handed out in order, which is slower. The default is false. */
  ordered?: boolean;
}

export interface ReferencedKey {
  /** The fully qualified name of the table. */
  table: string;
  /** The columns of its primary key or of a unique key, in that key's order. */
  columns: string[];
}

export interface RoutineArgument {
  /** The name as the body has it. Case matters in JavaScript; elsewhere it matters only inside double quotes. */
  name: string;
  /** The data type. Another base type makes another overload; a size does not. */
  type: string;
  /** A SQL expression, such as `'EUR'`, that makes the argument optional. */
  default?: string;
  /** Whether a SQL procedure passes a value back through this argument. */
  output?: boolean;
}

export interface ViewColumn {
  /** The column's name, which is case-sensitive. */
  name: string;
  /** A comment on the column. */
  comment?: string;
  /** The fully qualified name of a masking policy. */
  maskingPolicy?: string;
}

export interface ListedDatabase {
  /** The database's name, which is case-sensitive. */
  name: string;
  /**
   * Leaves out Fail-safe and keeps at most one day of Time Travel. Whatever a transient object holds is transient
   * too.
   */
  transient?: boolean;
  /** How many days Time Travel keeps changed and dropped data. From 0 to 90. */
  dataRetentionTimeInDays?: number;
  /** A comment on the object. */
  comment?: string;
  /** The object's whole name, with each part quoted. */
  fullyQualifiedName: string;
  /** The role that owns it, where Snowflake tells. */
  owner?: string;
  /** When it was created, in ISO 8601. */
  createdOn?: string;
}

export interface ListedSchema {
  /** The database that holds the schema. */
  database: string;
  /** The schema's name, which is case-sensitive. */
  name: string;
  /**
   * Leaves out Fail-safe and keeps at most one day of Time Travel. Whatever a transient object holds is transient
   * too.
   */
  transient?: boolean;
  /** Lets only the schema's owner, and roles with MANAGE GRANTS, grant privileges on its objects. */
  withManagedAccess?: boolean;
  /** How many days Time Travel keeps changed and dropped data. From 0 to 90. */
  dataRetentionTimeInDays?: number;
  /** A comment on the object. */
  comment?: string;
  /** The object's whole name, with each part quoted. */
  fullyQualifiedName: string;
  /** The role that owns it, where Snowflake tells. */
  owner?: string;
  /** When it was created, in ISO 8601. */
  createdOn?: string;
}

export interface ListedTable {
  /** The database that holds the table. */
  database: string;
  /** The schema that holds the table. */
  schema: string;
  /** The table's name, which is case-sensitive. */
  name: string;
  /**
   * Leaves out Fail-safe and keeps at most one day of Time Travel. Whatever a transient object holds is transient
   * too.
   */
  transient?: boolean;
  /**
   * The clustering key. Each entry is a column's name, or a SQL expression in which lower-case names need quotes.
   */
  clusterBy?: string[];
  /** Lets loads add the columns that they find in files. */
  enableSchemaEvolution?: boolean;
  /** How many days Time Travel keeps changed and dropped data. From 0 to 90. */
  dataRetentionTimeInDays?: number;
  /** Records changes to rows. A stream turns this on by itself. */
  changeTracking?: boolean;
  /** A comment on the object. */
  comment?: string;
  /** The object's whole name, with each part quoted. */
  fullyQualifiedName: string;
  /** The role that owns it, where Snowflake tells. */
  owner?: string;
  /** When it was created, in ISO 8601. */
  createdOn?: string;
}

export interface ListedSequence {
  /** The database that holds the sequence. */
  database: string;
  /** The schema that holds the sequence. */
  schema: string;
  /** The sequence's name, which is case-sensitive. */
  name: string;
  /** The step between values, which may be negative. */
  increment?: number;
  /**
   * `ORDER` hands out values in order, which is slower. Snowflake cannot change `NOORDER` to `ORDER`. One of
   * `ORDER`, `NOORDER`, in any case.
   */
  ordering?: string;
  /** A comment on the object. */
  comment?: string;
  /** The object's whole name, with each part quoted. */
  fullyQualifiedName: string;
  /** The role that owns it, where Snowflake tells. */
  owner?: string;
  /** When it was created, in ISO 8601. */
  createdOn?: string;
}

export interface ListedFunction {
  /** The database that holds the function. */
  database: string;
  /** The schema that holds the function. */
  schema: string;
  /** The function's name, which is case-sensitive. */
  name: string;
  /** Whether the definition is hidden from roles that do not own it. */
  secure?: boolean;
  /** Whether a Python handler folds many rows into one value. */
  aggregate?: boolean;
  /** Whether Snowflake caches the results of a scalar SQL function. */
  memoizable?: boolean;
  /** A comment on the object. */
  comment?: string;
  /** The object's whole name, with each part quoted. */
  fullyQualifiedName: string;
  /** The role that owns it, where Snowflake tells. */
  owner?: string;
  /** When it was created, in ISO 8601. */
  createdOn?: string;
}

export interface ListedProcedure {
  /** The database that holds the procedure. */
  database: string;
  /** The schema that holds the procedure. */
  schema: string;
  /** The procedure's name, which is case-sensitive. */
  name: string;
  /** Whether the definition is hidden from roles that do not own it. */
  secure?: boolean;
  /** A comment on the object. */
  comment?: string;
  /** The object's whole name, with each part quoted. */
  fullyQualifiedName: string;
  /** The role that owns it, where Snowflake tells. */
  owner?: string;
  /** When it was created, in ISO 8601. */
  createdOn?: string;
}

export interface ListedExternalFunction {
  /** The database that holds the function. */
  database: string;
  /** The schema that holds the function. */
  schema: string;
  /** The function's name, which is case-sensitive. */
  name: string;
  /** Whether the definition is hidden from roles that do not own it. */
  secure?: boolean;
  /** A comment on the object. */
  comment?: string;
  /** The object's whole name, with each part quoted. */
  fullyQualifiedName: string;
  /** The role that owns it, where Snowflake tells. */
  owner?: string;
  /** When it was created, in ISO 8601. */
  createdOn?: string;
}

export interface ListedView {
  /** The database that holds the view. */
  database: string;
  /** The schema that holds the view. */
  schema: string;
  /** The view's name, which is case-sensitive. */
  name: string;
  /** Hides the query from all but the owner, and keeps the optimizer from leaking filtered rows. */
  secure?: boolean;
  /** Lets the query read the view itself, by its bare name. It needs `columns`. */
  recursive?: boolean;
  /** Records changes to rows. A stream turns this on by itself. */
  changeTracking?: boolean;
  /** A comment on the object. */
  comment?: string;
  /** The query. Unqualified names in it mean the object's own schema. */
  statement?: string;
  /** The object's whole name, with each part quoted. */
  fullyQualifiedName: string;
  /** The role that owns it, where Snowflake tells. */
  owner?: string;
  /** When it was created, in ISO 8601. */
  createdOn?: string;
}

export interface ListedMaterializedView {
  /** The database that holds the materialized view. */
  database: string;
  /** The schema that holds the materialized view. */
  schema: string;
  /** The materialized view's name, which is case-sensitive. */
  name: string;
  /** Hides the query from all but the owner, and keeps the optimizer from leaking filtered rows. */
  secure?: boolean;
  /** A comment on the object. */
  comment?: string;
  /**
   * The clustering key. A single word is a column's name, which is case-sensitive. Anything else is a SQL
   * expression.
   */
  clusterBy?: string[];
  /** The query. Unqualified names in it mean the object's own schema. */
  statement?: string;
  /** Stops maintaining the view. It cannot be read until it is resumed. */
  suspended?: boolean;
  /** The object's whole name, with each part quoted. */
  fullyQualifiedName: string;
  /** The role that owns it, where Snowflake tells. */
  owner?: string;
  /** When it was created, in ISO 8601. */
  createdOn?: string;
}

export interface ListedDynamicTable {
  /** The database that holds the dynamic table. */
  database: string;
  /** The schema that holds the dynamic table. */
  schema: string;
  /** The dynamic table's name, which is case-sensitive. */
  name: string;
  /**
   * Leaves out Fail-safe and keeps at most one day of Time Travel. Whatever a transient object holds is transient
   * too.
   */
  transient?: boolean;
  /**
   * How far the rows may fall behind, such as `5 minutes`, or `DOWNSTREAM` to refresh only when a table that
   * reads this one does. Required unless `scheduler` is `DISABLE`.
   */
  targetLag?: string;
  /** With `DISABLE`, the table is refreshed only on request. One of `ENABLE`, `DISABLE`, in any case. */
  scheduler?: string;
  /** The warehouse for refreshes. */
  warehouse?: string;
  /** The warehouse for the first refresh, and for each that starts over. */
  initializationWarehouse?: string;
  /**
   * How rows are refreshed. With `AUTO`, Snowflake chooses when it creates the table. One of `AUTO`, `FULL`,
   * `INCREMENTAL`, `ADAPTIVE`, in any case.
   */
  refreshMode?: string;
  /**
   * The clustering key. A single word is a column's name, which is case-sensitive. Anything else is a SQL
   * expression.
   */
  clusterBy?: string[];
  /** A comment on the object. */
  comment?: string;
  /** Refuses a refresh that no user has asked for with `REFRESH COPY SESSION`. */
  requireUser?: boolean;
  /** A condition for the rows that refreshes never change again. */
  immutableWhere?: string;
  /** The query. Unqualified names in it mean the object's own schema. */
  query?: string;
  /** Stops refreshes, of this table and of those that read it. */
  suspended?: boolean;
  /** The object's whole name, with each part quoted. */
  fullyQualifiedName: string;
  /** The role that owns it, where Snowflake tells. */
  owner?: string;
  /** When it was created, in ISO 8601. */
  createdOn?: string;
}

export interface ListedPasswordPolicy {
  /** The database that holds the password policy. */
  database: string;
  /** The schema that holds the password policy. */
  schema: string;
  /** The password policy's name, which is case-sensitive. */
  name: string;
  /** A comment on the object. */
  comment?: string;
  /** The object's whole name, with each part quoted. */
  fullyQualifiedName: string;
  /** The role that owns it, where Snowflake tells. */
  owner?: string;
  /** When it was created, in ISO 8601. */
  createdOn?: string;
}
