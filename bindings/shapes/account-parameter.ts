// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface AccountParameterArgs {
  /** The parameter's name, such as `TIMEZONE`. */
  key: pulumi.Input<string>;
  /** Its value. A number or a boolean may also be given as text. */
  value: pulumi.Input<string | number | boolean>;
}

export const layout: Layout = {
  name: "AccountParameter",
  inputs: ["key", "value"],
  computed: ["fullyQualifiedName"],
  identity: ["key"],
  secrets: [],
};

export abstract class AccountParameterBase extends SnowplanResource {
  /** The parameter's name, such as `TIMEZONE`. */
  declare readonly key: pulumi.Output<string>;
  /** Its value. A number or a boolean may also be given as text. */
  declare readonly value: pulumi.Output<string | number | boolean>;
}
