// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface PasswordPolicyArgs {
  /** The database that holds the password policy. */
  database: pulumi.Input<string | SnowplanResource>;
  /** The schema that holds the password policy. */
  schema: pulumi.Input<string | SnowplanResource>;
  /** The password policy's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /** The fewest characters in a password. The default is `14`. From 8 to 256. */
  minLength?: pulumi.Input<number>;
  /** The most characters in a password. The default is `256`. From 8 to 256. */
  maxLength?: pulumi.Input<number>;
  /** The fewest upper-case letters. The default is `1`. From 0 to 256. */
  minUpperCaseChars?: pulumi.Input<number>;
  /** The fewest lower-case letters. The default is `1`. From 0 to 256. */
  minLowerCaseChars?: pulumi.Input<number>;
  /** The fewest digits. The default is `1`. From 0 to 256. */
  minNumericChars?: pulumi.Input<number>;
  /** The fewest special characters. The default is `0`. From 0 to 256. */
  minSpecialChars?: pulumi.Input<number>;
  /** How many days must pass before a new password can be changed. The default is `0`. From 0 to 999. */
  minAgeDays?: pulumi.Input<number>;
  /** After how many days a password expires; 0 is never. The default is `90`. From 0 to 999. */
  maxAgeDays?: pulumi.Input<number>;
  /** How many wrong passwords lock the user. The default is `5`. From 1 to 10. */
  maxRetries?: pulumi.Input<number>;
  /** How many minutes the user stays locked. The default is `15`. From 1 to 999. */
  lockoutTimeMins?: pulumi.Input<number>;
  /** How many earlier passwords cannot be used again. The default is `5`. From 0 to 24. */
  history?: pulumi.Input<number>;
  /** A comment on the object. */
  comment?: pulumi.Input<string>;
}

export const layout: Layout = {
  name: "PasswordPolicy",
  inputs: [
    "database",
    "schema",
    "name",
    "minLength",
    "maxLength",
    "minUpperCaseChars",
    "minLowerCaseChars",
    "minNumericChars",
    "minSpecialChars",
    "minAgeDays",
    "maxAgeDays",
    "maxRetries",
    "lockoutTimeMins",
    "history",
    "comment",
  ],
  computed: ["fullyQualifiedName"],
  identity: ["database", "schema", "name"],
  secrets: [],
};

export abstract class PasswordPolicyBase extends SnowplanResource {
  /** The database that holds the password policy. */
  declare readonly database: pulumi.Output<string>;
  /** The schema that holds the password policy. */
  declare readonly schema: pulumi.Output<string>;
  /** The password policy's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /** The fewest characters in a password. The default is `14`. From 8 to 256. */
  declare readonly minLength: pulumi.Output<number | undefined>;
  /** The most characters in a password. The default is `256`. From 8 to 256. */
  declare readonly maxLength: pulumi.Output<number | undefined>;
  /** The fewest upper-case letters. The default is `1`. From 0 to 256. */
  declare readonly minUpperCaseChars: pulumi.Output<number | undefined>;
  /** The fewest lower-case letters. The default is `1`. From 0 to 256. */
  declare readonly minLowerCaseChars: pulumi.Output<number | undefined>;
  /** The fewest digits. The default is `1`. From 0 to 256. */
  declare readonly minNumericChars: pulumi.Output<number | undefined>;
  /** The fewest special characters. The default is `0`. From 0 to 256. */
  declare readonly minSpecialChars: pulumi.Output<number | undefined>;
  /** How many days must pass before a new password can be changed. The default is `0`. From 0 to 999. */
  declare readonly minAgeDays: pulumi.Output<number | undefined>;
  /** After how many days a password expires; 0 is never. The default is `90`. From 0 to 999. */
  declare readonly maxAgeDays: pulumi.Output<number | undefined>;
  /** How many wrong passwords lock the user. The default is `5`. From 1 to 10. */
  declare readonly maxRetries: pulumi.Output<number | undefined>;
  /** How many minutes the user stays locked. The default is `15`. From 1 to 999. */
  declare readonly lockoutTimeMins: pulumi.Output<number | undefined>;
  /** How many earlier passwords cannot be used again. The default is `5`. From 0 to 24. */
  declare readonly history: pulumi.Output<number | undefined>;
  /** A comment on the object. */
  declare readonly comment: pulumi.Output<string | undefined>;
}
