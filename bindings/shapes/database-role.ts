// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface DatabaseRoleArgs {
  /** The database that holds the database role. */
  database: pulumi.Input<string | SnowplanResource>;
  /** The database role's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /** A comment on the object. */
  comment?: pulumi.Input<string>;
}

export const layout: Layout = {
  name: "DatabaseRole",
  inputs: ["database", "name", "comment"],
  computed: ["fullyQualifiedName"],
  identity: ["database", "name"],
  secrets: [],
};

export abstract class DatabaseRoleBase extends SnowplanResource {
  /** The database that holds the database role. */
  declare readonly database: pulumi.Output<string>;
  /** The database role's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /** A comment on the object. */
  declare readonly comment: pulumi.Output<string | undefined>;
}
