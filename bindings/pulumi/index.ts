// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import * as databaseShape from "../shapes/database";
import * as schemaShape from "../shapes/schema";
import * as tableShape from "../shapes/table";
import * as functionShape from "../shapes/function";
import * as procedureShape from "../shapes/procedure";
import * as externalFunctionShape from "../shapes/external-function";
import * as passwordPolicyShape from "../shapes/password-policy";
import { throughPlugin } from "../runtime/plugin";

export * from "./lookups";
export { Provider, type ProviderArgs } from "./provider";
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
    super(throughPlugin(databaseShape.layout), name, args, options);
  }

  /** Reads an existing object by its id, without managing it. */
  static get(name: string, id: pulumi.Input<pulumi.ID>, options?: pulumi.CustomResourceOptions): Database {
    return new Database(name, {} as databaseShape.DatabaseArgs, { ...options, id });
  }
}

/** A schema. It is renamed or moved with all that it holds, and never recreated while it holds objects. */
export class Schema extends schemaShape.SchemaBase {
  constructor(name: string, args: schemaShape.SchemaArgs, options?: pulumi.CustomResourceOptions) {
    super(throughPlugin(schemaShape.layout), name, args, options);
  }

  /** Reads an existing object by its id, without managing it. */
  static get(name: string, id: pulumi.Input<pulumi.ID>, options?: pulumi.CustomResourceOptions): Schema {
    return new Schema(name, {} as schemaShape.SchemaArgs, { ...options, id });
  }
}

/** A table. Its columns are a set keyed by name, and no change loses rows without consent. */
export class Table extends tableShape.TableBase {
  constructor(name: string, args: tableShape.TableArgs, options?: pulumi.CustomResourceOptions) {
    super(throughPlugin(tableShape.layout), name, args, options);
  }

  /** Reads an existing object by its id, without managing it. */
  static get(name: string, id: pulumi.Input<pulumi.ID>, options?: pulumi.CustomResourceOptions): Table {
    return new Table(name, {} as tableShape.TableArgs, { ...options, id });
  }
}

/**
 * A scalar, table or aggregate function in SQL, JavaScript, Python, Java or Scala. Each overload is a resource.
 */
export class Function extends functionShape.FunctionBase {
  constructor(name: string, args: functionShape.FunctionArgs, options?: pulumi.CustomResourceOptions) {
    super(throughPlugin(functionShape.layout), name, args, options);
  }

  /** Reads an existing object by its id, without managing it. */
  static get(name: string, id: pulumi.Input<pulumi.ID>, options?: pulumi.CustomResourceOptions): Function {
    return new Function(name, {} as functionShape.FunctionArgs, { ...options, id });
  }
}

/** A stored procedure in SQL, JavaScript, Python, Java or Scala. Each overload is a resource. */
export class Procedure extends procedureShape.ProcedureBase {
  constructor(name: string, args: procedureShape.ProcedureArgs, options?: pulumi.CustomResourceOptions) {
    super(throughPlugin(procedureShape.layout), name, args, options);
  }

  /** Reads an existing object by its id, without managing it. */
  static get(name: string, id: pulumi.Input<pulumi.ID>, options?: pulumi.CustomResourceOptions): Procedure {
    return new Procedure(name, {} as procedureShape.ProcedureArgs, { ...options, id });
  }
}

/** A function that sends its rows to a remote service, through an API integration. */
export class ExternalFunction extends externalFunctionShape.ExternalFunctionBase {
  constructor(name: string, args: externalFunctionShape.ExternalFunctionArgs, options?: pulumi.CustomResourceOptions) {
    super(throughPlugin(externalFunctionShape.layout), name, args, options);
  }

  /** Reads an existing object by its id, without managing it. */
  static get(name: string, id: pulumi.Input<pulumi.ID>, options?: pulumi.CustomResourceOptions): ExternalFunction {
    return new ExternalFunction(name, {} as externalFunctionShape.ExternalFunctionArgs, { ...options, id });
  }
}

/** Rules for the strength, age and retries of passwords. */
export class PasswordPolicy extends passwordPolicyShape.PasswordPolicyBase {
  constructor(name: string, args: passwordPolicyShape.PasswordPolicyArgs, options?: pulumi.CustomResourceOptions) {
    super(throughPlugin(passwordPolicyShape.layout), name, args, options);
  }

  /** Reads an existing object by its id, without managing it. */
  static get(name: string, id: pulumi.Input<pulumi.ID>, options?: pulumi.CustomResourceOptions): PasswordPolicy {
    return new PasswordPolicy(name, {} as passwordPolicyShape.PasswordPolicyArgs, { ...options, id });
  }
}
