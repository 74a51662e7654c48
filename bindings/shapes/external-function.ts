// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";
import type * as nested from "./nested";

export interface ExternalFunctionArgs {
  /** The database that holds the function. */
  database: pulumi.Input<string | SnowplanResource>;
  /** The schema that holds the function. */
  schema: pulumi.Input<string | SnowplanResource>;
  /** The function's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /** Whether the definition is hidden from roles that do not own it. The default is `false`. */
  secure?: pulumi.Input<boolean>;
  /** The arguments, in order. Their base types are part of the id and of `fullyQualifiedName`. */
  arguments?: pulumi.Input<readonly pulumi.Input<nested.RoutineArgumentArgs>[]>;
  /** The data type of the result. */
  returnType: pulumi.Input<string>;
  /** Whether the result may be NULL. The default is `true`. */
  returnNullAllowed?: pulumi.Input<boolean>;
  /**
   * Whether a call with a NULL argument runs the code. The default is `"CALLED ON NULL INPUT"`. One of `CALLED ON
   * NULL INPUT`, `RETURNS NULL ON NULL INPUT`, in any case.
   */
  nullInputBehavior?: pulumi.Input<string>;
  /**
   * Whether equal arguments may give different results. The default is `"VOLATILE"`. One of `VOLATILE`,
   * `IMMUTABLE`, in any case.
   */
  volatility?: pulumi.Input<string>;
  /** A comment on the object. */
  comment?: pulumi.Input<string>;
  /** The integration that signs in to the proxy service. */
  apiIntegration: pulumi.Input<string | SnowplanResource>;
  /** Headers for every request. Snowflake puts `sf-custom-` before each name. The default is `{}`. */
  headers?: pulumi.Input<Record<string, pulumi.Input<string>>>;
  /**
   * The context functions whose values are sent as headers. Each is one of `CURRENT_ACCOUNT`, `CURRENT_CLIENT`,
   * `CURRENT_DATABASE`, `CURRENT_DATE`, `CURRENT_IP_ADDRESS`, `CURRENT_REGION`, `CURRENT_ROLE`, `CURRENT_SCHEMA`,
   * `CURRENT_SCHEMAS`, `CURRENT_SESSION`, `CURRENT_STATEMENT`, `CURRENT_TIME`, `CURRENT_TIMESTAMP`,
   * `CURRENT_TRANSACTION`, `CURRENT_USER`, `CURRENT_VERSION`, `CURRENT_WAREHOUSE`, `LAST_QUERY_ID`,
   * `LAST_TRANSACTION`, `LOCALTIME`, `LOCALTIMESTAMP`, in any case.
   */
  contextHeaders?: pulumi.Input<readonly pulumi.Input<string>[]>;
  /** The most rows in one request. */
  maxBatchRows?: pulumi.Input<number>;
  /**
   * How requests and responses are compressed. The default is `"AUTO"`. One of `AUTO`, `NONE`, `GZIP`, `DEFLATE`,
   * in any case.
   */
  compression?: pulumi.Input<string>;
  /** A JavaScript function that rewrites each request. */
  requestTranslator?: pulumi.Input<string | SnowplanResource>;
  /** A JavaScript function that rewrites each response. */
  responseTranslator?: pulumi.Input<string | SnowplanResource>;
  /** The address of the proxy service and resource. The API integration must allow it. */
  url: pulumi.Input<string>;
}

export const layout: Layout = {
  name: "ExternalFunction",
  inputs: [
    "database",
    "schema",
    "name",
    "secure",
    "arguments",
    "returnType",
    "returnNullAllowed",
    "nullInputBehavior",
    "volatility",
    "comment",
    "apiIntegration",
    "headers",
    "contextHeaders",
    "maxBatchRows",
    "compression",
    "requestTranslator",
    "responseTranslator",
    "url",
  ],
  computed: ["fullyQualifiedName"],
  identity: ["database", "schema", "name", "arguments"],
  secrets: [],
};

export abstract class ExternalFunctionBase extends SnowplanResource {
  /** The database that holds the function. */
  declare readonly database: pulumi.Output<string>;
  /** The schema that holds the function. */
  declare readonly schema: pulumi.Output<string>;
  /** The function's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /** Whether the definition is hidden from roles that do not own it. The default is `false`. */
  declare readonly secure: pulumi.Output<boolean | undefined>;
  /** The arguments, in order. Their base types are part of the id and of `fullyQualifiedName`. */
  declare readonly arguments: pulumi.Output<nested.RoutineArgument[] | undefined>;
  /** The data type of the result. */
  declare readonly returnType: pulumi.Output<string>;
  /** Whether the result may be NULL. The default is `true`. */
  declare readonly returnNullAllowed: pulumi.Output<boolean | undefined>;
  /**
   * Whether a call with a NULL argument runs the code. The default is `"CALLED ON NULL INPUT"`. One of `CALLED ON
   * NULL INPUT`, `RETURNS NULL ON NULL INPUT`, in any case.
   */
  declare readonly nullInputBehavior: pulumi.Output<string | undefined>;
  /**
   * Whether equal arguments may give different results. The default is `"VOLATILE"`. One of `VOLATILE`,
   * `IMMUTABLE`, in any case.
   */
  declare readonly volatility: pulumi.Output<string | undefined>;
  /** A comment on the object. */
  declare readonly comment: pulumi.Output<string | undefined>;
  /** The integration that signs in to the proxy service. */
  declare readonly apiIntegration: pulumi.Output<string>;
  /** Headers for every request. Snowflake puts `sf-custom-` before each name. The default is `{}`. */
  declare readonly headers: pulumi.Output<Record<string, string> | undefined>;
  /**
   * The context functions whose values are sent as headers. Each is one of `CURRENT_ACCOUNT`, `CURRENT_CLIENT`,
   * `CURRENT_DATABASE`, `CURRENT_DATE`, `CURRENT_IP_ADDRESS`, `CURRENT_REGION`, `CURRENT_ROLE`, `CURRENT_SCHEMA`,
   * `CURRENT_SCHEMAS`, `CURRENT_SESSION`, `CURRENT_STATEMENT`, `CURRENT_TIME`, `CURRENT_TIMESTAMP`,
   * `CURRENT_TRANSACTION`, `CURRENT_USER`, `CURRENT_VERSION`, `CURRENT_WAREHOUSE`, `LAST_QUERY_ID`,
   * `LAST_TRANSACTION`, `LOCALTIME`, `LOCALTIMESTAMP`, in any case.
   */
  declare readonly contextHeaders: pulumi.Output<string[] | undefined>;
  /** The most rows in one request. */
  declare readonly maxBatchRows: pulumi.Output<number | undefined>;
  /**
   * How requests and responses are compressed. The default is `"AUTO"`. One of `AUTO`, `NONE`, `GZIP`, `DEFLATE`,
   * in any case.
   */
  declare readonly compression: pulumi.Output<string | undefined>;
  /** A JavaScript function that rewrites each request. */
  declare readonly requestTranslator: pulumi.Output<string | undefined>;
  /** A JavaScript function that rewrites each response. */
  declare readonly responseTranslator: pulumi.Output<string | undefined>;
  /** The address of the proxy service and resource. The API integration must allow it. */
  declare readonly url: pulumi.Output<string>;
}
