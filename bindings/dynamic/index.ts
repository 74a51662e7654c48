// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import * as databaseShape from "../shapes/database";
import * as schemaShape from "../shapes/schema";
import * as tableShape from "../shapes/table";
import * as tableConstraintShape from "../shapes/table-constraint";
import * as sequenceShape from "../shapes/sequence";
import * as functionShape from "../shapes/function";
import * as procedureShape from "../shapes/procedure";
import * as externalFunctionShape from "../shapes/external-function";
import * as viewShape from "../shapes/view";
import * as materializedViewShape from "../shapes/materialized-view";
import * as dynamicTableShape from "../shapes/dynamic-table";
import * as passwordPolicyShape from "../shapes/password-policy";
import { throughDynamicProvider } from "../runtime/dynamic";

export type { SnowplanResource } from "../runtime/snowplan-resource";
export type * from "../shapes/nested";
export type { DatabaseArgs } from "../shapes/database";
export type { SchemaArgs } from "../shapes/schema";
export type { TableArgs } from "../shapes/table";
export type { TableConstraintArgs } from "../shapes/table-constraint";
export type { SequenceArgs } from "../shapes/sequence";
export type { FunctionArgs } from "../shapes/function";
export type { ProcedureArgs } from "../shapes/procedure";
export type { ExternalFunctionArgs } from "../shapes/external-function";
export type { ViewArgs } from "../shapes/view";
export type { MaterializedViewArgs } from "../shapes/materialized-view";
export type { DynamicTableArgs } from "../shapes/dynamic-table";
export type { PasswordPolicyArgs } from "../shapes/password-policy";

/** A database. It is renamed in place, and never recreated while it holds objects. */
export class Database extends databaseShape.DatabaseBase {
  constructor(name: string, args: databaseShape.DatabaseArgs, options?: pulumi.CustomResourceOptions) {
    super(throughDynamicProvider(databaseShape.layout, options), name, args, options);
  }
}

/** A schema. It is renamed or moved with all that it holds, and never recreated while it holds objects. */
export class Schema extends schemaShape.SchemaBase {
  constructor(name: string, args: schemaShape.SchemaArgs, options?: pulumi.CustomResourceOptions) {
    super(throughDynamicProvider(schemaShape.layout, options), name, args, options);
  }
}

/** A table. Its columns are a set keyed by name, and no change loses rows without consent. */
export class Table extends tableShape.TableBase {
  constructor(name: string, args: tableShape.TableArgs, options?: pulumi.CustomResourceOptions) {
    super(throughDynamicProvider(tableShape.layout, options), name, args, options);
  }
}

/**
 * A unique or foreign key of a table. Snowflake records these for tools and the optimizer, and enforces
 * neither.
 */
export class TableConstraint extends tableConstraintShape.TableConstraintBase {
  constructor(name: string, args: tableConstraintShape.TableConstraintArgs, options?: pulumi.CustomResourceOptions) {
    super(throughDynamicProvider(tableConstraintShape.layout, options), name, args, options);
  }
}

/** A sequence of unique numbers. Starting one over after it has been used needs consent. */
export class Sequence extends sequenceShape.SequenceBase {
  constructor(name: string, args: sequenceShape.SequenceArgs, options?: pulumi.CustomResourceOptions) {
    super(throughDynamicProvider(sequenceShape.layout, options), name, args, options);
  }
}

/**
 * A scalar, table or aggregate function in SQL, JavaScript, Python, Java or Scala. Each overload is a resource.
 */
export class Function extends functionShape.FunctionBase {
  constructor(name: string, args: functionShape.FunctionArgs, options?: pulumi.CustomResourceOptions) {
    super(throughDynamicProvider(functionShape.layout, options), name, args, options);
  }
}

/** A stored procedure in SQL, JavaScript, Python, Java or Scala. Each overload is a resource. */
export class Procedure extends procedureShape.ProcedureBase {
  constructor(name: string, args: procedureShape.ProcedureArgs, options?: pulumi.CustomResourceOptions) {
    super(throughDynamicProvider(procedureShape.layout, options), name, args, options);
  }
}

/** A function that sends its rows to a remote service, through an API integration. */
export class ExternalFunction extends externalFunctionShape.ExternalFunctionBase {
  constructor(name: string, args: externalFunctionShape.ExternalFunctionArgs, options?: pulumi.CustomResourceOptions) {
    super(throughDynamicProvider(externalFunctionShape.layout, options), name, args, options);
  }
}

/** A view. A new query replaces it in one step, and its grants, owner, policies and tags stay. */
export class View extends viewShape.ViewBase {
  constructor(name: string, args: viewShape.ViewArgs, options?: pulumi.CustomResourceOptions) {
    super(throughDynamicProvider(viewShape.layout, options), name, args, options);
  }
}

/**
 * A view of one table whose result Snowflake stores and keeps current. Creating it takes the provider's
 * `warehouse`.
 */
export class MaterializedView extends materializedViewShape.MaterializedViewBase {
  constructor(name: string, args: materializedViewShape.MaterializedViewArgs, options?: pulumi.CustomResourceOptions) {
    super(throughDynamicProvider(materializedViewShape.layout, options), name, args, options);
  }
}

/** A table that Snowflake keeps filled with the result of a query, within a target lag. */
export class DynamicTable extends dynamicTableShape.DynamicTableBase {
  constructor(name: string, args: dynamicTableShape.DynamicTableArgs, options?: pulumi.CustomResourceOptions) {
    super(throughDynamicProvider(dynamicTableShape.layout, options), name, args, options);
  }
}

/** Rules for the strength, age and retries of passwords. */
export class PasswordPolicy extends passwordPolicyShape.PasswordPolicyBase {
  constructor(name: string, args: passwordPolicyShape.PasswordPolicyArgs, options?: pulumi.CustomResourceOptions) {
    super(throughDynamicProvider(passwordPolicyShape.layout, options), name, args, options);
  }
}
