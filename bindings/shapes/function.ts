// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";
import type * as nested from "./nested";

export interface FunctionArgs {
  /** The database that holds the function. */
  database: pulumi.Input<string | SnowplanResource>;
  /** The schema that holds the function. */
  schema: pulumi.Input<string | SnowplanResource>;
  /** The function's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /** Whether the definition is hidden from roles that do not own it. The default is `false`. */
  secure?: pulumi.Input<boolean>;
  /** Whether a Python handler folds many rows into one value. The default is `false`. */
  aggregate?: pulumi.Input<boolean>;
  /** The arguments, in order. Their base types are part of the id and of `fullyQualifiedName`. */
  arguments?: pulumi.Input<readonly pulumi.Input<nested.RoutineArgumentArgs>[]>;
  /** A data type, or `TABLE (name type, …)`. */
  returnType: pulumi.Input<string>;
  /** Whether the result may be NULL. The default is `true`. */
  returnNullAllowed?: pulumi.Input<boolean>;
  /**
   * The language of the body or handler. The default is `"SQL"`. One of `SQL`, `JAVASCRIPT`, `PYTHON`, `JAVA`,
   * `SCALA`, in any case.
   */
  language?: pulumi.Input<string>;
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
  /** Whether Snowflake caches the results of a scalar SQL function. The default is `false`. */
  memoizable?: pulumi.Input<boolean>;
  /** The version of Python, Java or Scala. Only a Java function may leave it out. */
  runtimeVersion?: pulumi.Input<string>;
  /** Where Python packages come from, such as `SNOWFLAKE.SNOWPARK.PYPI_SHARED_REPOSITORY`. */
  artifactRepository?: pulumi.Input<string | SnowplanResource>;
  /** The processor that the Python packages are built for. One of `x86`, in any case. */
  architecture?: pulumi.Input<string>;
  /** The packages that the handler needs, such as `numpy==2.2.2` or `com.snowflake:snowpark:latest`. */
  packages?: pulumi.Input<readonly pulumi.Input<string>[]>;
  /** Staged files that the handler needs, each as `@<database>.<schema>.<stage>/<path>` or `@~/<path>`. */
  imports?: pulumi.Input<readonly pulumi.Input<string>[]>;
  /** The function, method or class to call, in the body or among the imports. */
  handler?: pulumi.Input<string>;
  /** The integrations through which the handler may reach the network. */
  externalAccessIntegrations?: pulumi.Input<readonly pulumi.Input<string | SnowplanResource>[]>;
  /** The secrets that the handler may read, by the name that it asks for. The default is `{}`. */
  secrets?: pulumi.Input<Record<string, pulumi.Input<string | SnowplanResource>>>;
  /** Where Snowflake writes the JAR that it compiles from a Java or Scala body. It never overwrites one. */
  targetPath?: pulumi.Input<string>;
  /** A comment on the object. */
  comment?: pulumi.Input<string>;
  /**
   * The code, without quotes around it. In SQL, an expression, a query or a Snowflake Scripting block. Python,
   * Java and Scala may have theirs in `imports` instead.
   */
  body?: pulumi.Input<string>;
  /**
   * The least severe log message that reaches the event table. One of `TRACE`, `DEBUG`, `INFO`, `WARN`, `ERROR`,
   * `FATAL`, `OFF`, in any case.
   */
  logLevel?: pulumi.Input<string>;
  /**
   * The least severe event that reaches the event table. One of `TRACE`, `DEBUG`, `INFO`, `WARN`, `ERROR`,
   * `FATAL`, `OFF`, in any case.
   */
  logEventLevel?: pulumi.Input<string>;
  /** Whether metrics reach the event table. One of `ALL`, `NONE`, in any case. */
  metricLevel?: pulumi.Input<string>;
  /** Which trace events reach the event table. One of `ALWAYS`, `ON_EVENT`, `PROPAGATE`, `OFF`, in any case. */
  traceLevel?: pulumi.Input<string>;
  /** Whether what handlers write to standard output and error is logged. */
  enableConsoleOutput?: pulumi.Input<boolean>;
}

export const layout: Layout = {
  name: "Function",
  inputs: [
    "database",
    "schema",
    "name",
    "secure",
    "aggregate",
    "arguments",
    "returnType",
    "returnNullAllowed",
    "language",
    "nullInputBehavior",
    "volatility",
    "memoizable",
    "runtimeVersion",
    "artifactRepository",
    "architecture",
    "packages",
    "imports",
    "handler",
    "externalAccessIntegrations",
    "secrets",
    "targetPath",
    "comment",
    "body",
    "logLevel",
    "logEventLevel",
    "metricLevel",
    "traceLevel",
    "enableConsoleOutput",
  ],
  computed: ["fullyQualifiedName"],
  identity: ["database", "schema", "name", "arguments"],
  secrets: [],
};

export abstract class FunctionBase extends SnowplanResource {
  /** The database that holds the function. */
  declare readonly database: pulumi.Output<string>;
  /** The schema that holds the function. */
  declare readonly schema: pulumi.Output<string>;
  /** The function's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /** Whether the definition is hidden from roles that do not own it. The default is `false`. */
  declare readonly secure: pulumi.Output<boolean | undefined>;
  /** Whether a Python handler folds many rows into one value. The default is `false`. */
  declare readonly aggregate: pulumi.Output<boolean | undefined>;
  /** The arguments, in order. Their base types are part of the id and of `fullyQualifiedName`. */
  declare readonly arguments: pulumi.Output<nested.RoutineArgument[] | undefined>;
  /** A data type, or `TABLE (name type, …)`. */
  declare readonly returnType: pulumi.Output<string>;
  /** Whether the result may be NULL. The default is `true`. */
  declare readonly returnNullAllowed: pulumi.Output<boolean | undefined>;
  /**
   * The language of the body or handler. The default is `"SQL"`. One of `SQL`, `JAVASCRIPT`, `PYTHON`, `JAVA`,
   * `SCALA`, in any case.
   */
  declare readonly language: pulumi.Output<string | undefined>;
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
  /** Whether Snowflake caches the results of a scalar SQL function. The default is `false`. */
  declare readonly memoizable: pulumi.Output<boolean | undefined>;
  /** The version of Python, Java or Scala. Only a Java function may leave it out. */
  declare readonly runtimeVersion: pulumi.Output<string | undefined>;
  /** Where Python packages come from, such as `SNOWFLAKE.SNOWPARK.PYPI_SHARED_REPOSITORY`. */
  declare readonly artifactRepository: pulumi.Output<string | undefined>;
  /** The processor that the Python packages are built for. One of `x86`, in any case. */
  declare readonly architecture: pulumi.Output<string | undefined>;
  /** The packages that the handler needs, such as `numpy==2.2.2` or `com.snowflake:snowpark:latest`. */
  declare readonly packages: pulumi.Output<string[] | undefined>;
  /** Staged files that the handler needs, each as `@<database>.<schema>.<stage>/<path>` or `@~/<path>`. */
  declare readonly imports: pulumi.Output<string[] | undefined>;
  /** The function, method or class to call, in the body or among the imports. */
  declare readonly handler: pulumi.Output<string | undefined>;
  /** The integrations through which the handler may reach the network. */
  declare readonly externalAccessIntegrations: pulumi.Output<string[] | undefined>;
  /** The secrets that the handler may read, by the name that it asks for. The default is `{}`. */
  declare readonly secrets: pulumi.Output<Record<string, string> | undefined>;
  /** Where Snowflake writes the JAR that it compiles from a Java or Scala body. It never overwrites one. */
  declare readonly targetPath: pulumi.Output<string | undefined>;
  /** A comment on the object. */
  declare readonly comment: pulumi.Output<string | undefined>;
  /**
   * The code, without quotes around it. In SQL, an expression, a query or a Snowflake Scripting block. Python,
   * Java and Scala may have theirs in `imports` instead.
   */
  declare readonly body: pulumi.Output<string | undefined>;
  /**
   * The least severe log message that reaches the event table. One of `TRACE`, `DEBUG`, `INFO`, `WARN`, `ERROR`,
   * `FATAL`, `OFF`, in any case.
   */
  declare readonly logLevel: pulumi.Output<string | undefined>;
  /**
   * The least severe event that reaches the event table. One of `TRACE`, `DEBUG`, `INFO`, `WARN`, `ERROR`,
   * `FATAL`, `OFF`, in any case.
   */
  declare readonly logEventLevel: pulumi.Output<string | undefined>;
  /** Whether metrics reach the event table. One of `ALL`, `NONE`, in any case. */
  declare readonly metricLevel: pulumi.Output<string | undefined>;
  /** Which trace events reach the event table. One of `ALWAYS`, `ON_EVENT`, `PROPAGATE`, `OFF`, in any case. */
  declare readonly traceLevel: pulumi.Output<string | undefined>;
  /** Whether what handlers write to standard output and error is logged. */
  declare readonly enableConsoleOutput: pulumi.Output<boolean | undefined>;
}
