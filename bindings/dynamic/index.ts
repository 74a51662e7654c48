// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import * as databaseShape from "../shapes/database";
import * as schemaShape from "../shapes/schema";
import * as tableShape from "../shapes/table";
import * as functionShape from "../shapes/function";
import * as procedureShape from "../shapes/procedure";
import * as externalFunctionShape from "../shapes/external-function";
import * as passwordPolicyShape from "../shapes/password-policy";
import { throughDynamicProvider } from "../runtime/dynamic";

export type { SnowplanResource } from "../runtime/snowplan-resource";
export type * from "../shapes/nested";
export type { DatabaseArgs } from "../shapes/database";
export type { SchemaArgs } from "../shapes/schema";
export type { TableArgs } from "../shapes/table";
export type { FunctionArgs } from "../shapes/function";
export type { ProcedureArgs } from "../shapes/procedure";
export type { ExternalFunctionArgs } from "../shapes/external-function";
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

/** Rules for the strength, age and retries of passwords. */
export class PasswordPolicy extends passwordPolicyShape.PasswordPolicyBase {
  constructor(name: string, args: passwordPolicyShape.PasswordPolicyArgs, options?: pulumi.CustomResourceOptions) {
    super(throughDynamicProvider(passwordPolicyShape.layout, options), name, args, options);
  }
}
