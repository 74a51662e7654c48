// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface ExecuteArgs {
  /** The statement that creates. When it changes, the old `revert` runs and then the new one. */
  execute: pulumi.Input<string>;
  /** The statement that undoes `execute`. It runs when the resource is deleted. */
  revert: pulumi.Input<string>;
  /**
   * A read, run after `execute` and at each refresh. If what it names no longer exists, the next apply runs
   * `execute` again.
   */
  query?: pulumi.Input<string>;
  /** Consents to running a `revert` that may lose rows, when `execute` changes. The default is `false`. */
  allowDataLoss?: pulumi.Input<boolean>;
}

export const layout: Layout = {
  name: "Execute",
  inputs: ["execute", "revert", "query", "allowDataLoss"],
  computed: ["fullyQualifiedName", "queryResults"],
  identity: [],
  secrets: [],
};

export abstract class ExecuteBase extends SnowplanResource {
  /** The statement that creates. When it changes, the old `revert` runs and then the new one. */
  declare readonly execute: pulumi.Output<string>;
  /** The statement that undoes `execute`. It runs when the resource is deleted. */
  declare readonly revert: pulumi.Output<string>;
  /**
   * A read, run after `execute` and at each refresh. If what it names no longer exists, the next apply runs
   * `execute` again.
   */
  declare readonly query: pulumi.Output<string | undefined>;
  /** Consents to running a `revert` that may lose rows, when `execute` changes. The default is `false`. */
  declare readonly allowDataLoss: pulumi.Output<boolean | undefined>;
  /** The rows that `query` gave, as text by column name. NULL cells are left out. */
  declare readonly queryResults: pulumi.Output<Record<string, string>[]>;
}
