// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface OwnershipArgs {
  /**
   * The type of object, in the singular. One of `ACCOUNT`, `AGENT`, `AGGREGATION POLICY`, `ALERT`, `APPLICATION
   * PACKAGE`, `AUTHENTICATION POLICY`, `BACKUP POLICY`, `COMPUTE POOL`, `CONNECTION`, `CONTACT`, `CORTEX SEARCH
   * SERVICE`, `DATA METRIC FUNCTION`, `DATABASE`, `DATABASE ROLE`, `DATASET`, `DBT PROJECT`, `DYNAMIC TABLE`,
   * `EVENT TABLE`, `EXPERIMENT`, `EXTERNAL TABLE`, `EXTERNAL VOLUME`, `FAILOVER GROUP`, `FILE FORMAT`,
   * `FUNCTION`, `GATEWAY`, `GIT REPOSITORY`, `HYBRID TABLE`, `ICEBERG TABLE`, `IMAGE REPOSITORY`, `INTEGRATION`,
   * `INTERACTIVE TABLE`, `JOIN POLICY`, `MASKING POLICY`, `MATERIALIZED VIEW`, `MCP SERVER`, `MODEL`, `MODEL
   * MONITOR`, `NETWORK POLICY`, `NETWORK RULE`, `NOTEBOOK`, `NOTEBOOK PROJECT`, `ONLINE FEATURE TABLE`, `PACKAGES
   * POLICY`, `PASSWORD POLICY`, `PIPE`, `PRIVACY POLICY`, `PROCEDURE`, `PROJECTION POLICY`, `REPLICATION GROUP`,
   * `RESOURCE MONITOR`, `ROLE`, `ROW ACCESS POLICY`, `SCHEMA`, `SECRET`, `SEMANTIC VIEW`, `SEQUENCE`, `SERVICE`,
   * `SESSION POLICY`, `SNAPSHOT`, `SNAPSHOT POLICY`, `SNAPSHOT SET`, `SNOWFLAKE INTELLIGENCE`, `STAGE`, `STORAGE
   * LIFECYCLE POLICY`, `STREAM`, `STREAMLIT`, `TABLE`, `TAG`, `TASK`, `TYPE`, `USER`, `VIEW`, `WAREHOUSE`,
   * `WORKSPACE`, in any case.
   */
  objectType: pulumi.Input<string>;
  /**
   * The `fullyQualifiedName` of one object; a function or procedure has its argument types. `ACCOUNT` takes no
   * target.
   */
  objectName?: pulumi.Input<string | SnowplanResource>;
  /** A database or schema, for every object of the type that it holds. One made later shows as drift. */
  allIn?: pulumi.Input<string | SnowplanResource>;
  /** A database or schema, for every object of the type that is created in it from now on. */
  futureIn?: pulumi.Input<string | SnowplanResource>;
  /** The name of the account role that receives it. */
  toRole?: pulumi.Input<string | SnowplanResource>;
  /** The `fullyQualifiedName` of the database role that receives it. */
  toDatabaseRole?: pulumi.Input<string | SnowplanResource>;
  /**
   * Whether other roles keep or lose their privileges on an object when it is transferred. Required, except with
   * `futureIn`. One of `COPY`, `REVOKE`, in any case.
   */
  currentGrants?: pulumi.Input<string>;
}

export const layout: Layout = {
  name: "Ownership",
  inputs: ["objectType", "objectName", "allIn", "futureIn", "toRole", "toDatabaseRole", "currentGrants"],
  computed: ["fullyQualifiedName"],
  identity: ["objectType", "objectName", "allIn", "futureIn", "toRole", "toDatabaseRole"],
  secrets: [],
};

export abstract class OwnershipBase extends SnowplanResource {
  /**
   * The type of object, in the singular. One of `ACCOUNT`, `AGENT`, `AGGREGATION POLICY`, `ALERT`, `APPLICATION
   * PACKAGE`, `AUTHENTICATION POLICY`, `BACKUP POLICY`, `COMPUTE POOL`, `CONNECTION`, `CONTACT`, `CORTEX SEARCH
   * SERVICE`, `DATA METRIC FUNCTION`, `DATABASE`, `DATABASE ROLE`, `DATASET`, `DBT PROJECT`, `DYNAMIC TABLE`,
   * `EVENT TABLE`, `EXPERIMENT`, `EXTERNAL TABLE`, `EXTERNAL VOLUME`, `FAILOVER GROUP`, `FILE FORMAT`,
   * `FUNCTION`, `GATEWAY`, `GIT REPOSITORY`, `HYBRID TABLE`, `ICEBERG TABLE`, `IMAGE REPOSITORY`, `INTEGRATION`,
   * `INTERACTIVE TABLE`, `JOIN POLICY`, `MASKING POLICY`, `MATERIALIZED VIEW`, `MCP SERVER`, `MODEL`, `MODEL
   * MONITOR`, `NETWORK POLICY`, `NETWORK RULE`, `NOTEBOOK`, `NOTEBOOK PROJECT`, `ONLINE FEATURE TABLE`, `PACKAGES
   * POLICY`, `PASSWORD POLICY`, `PIPE`, `PRIVACY POLICY`, `PROCEDURE`, `PROJECTION POLICY`, `REPLICATION GROUP`,
   * `RESOURCE MONITOR`, `ROLE`, `ROW ACCESS POLICY`, `SCHEMA`, `SECRET`, `SEMANTIC VIEW`, `SEQUENCE`, `SERVICE`,
   * `SESSION POLICY`, `SNAPSHOT`, `SNAPSHOT POLICY`, `SNAPSHOT SET`, `SNOWFLAKE INTELLIGENCE`, `STAGE`, `STORAGE
   * LIFECYCLE POLICY`, `STREAM`, `STREAMLIT`, `TABLE`, `TAG`, `TASK`, `TYPE`, `USER`, `VIEW`, `WAREHOUSE`,
   * `WORKSPACE`, in any case.
   */
  declare readonly objectType: pulumi.Output<string>;
  /**
   * The `fullyQualifiedName` of one object; a function or procedure has its argument types. `ACCOUNT` takes no
   * target.
   */
  declare readonly objectName: pulumi.Output<string | undefined>;
  /** A database or schema, for every object of the type that it holds. One made later shows as drift. */
  declare readonly allIn: pulumi.Output<string | undefined>;
  /** A database or schema, for every object of the type that is created in it from now on. */
  declare readonly futureIn: pulumi.Output<string | undefined>;
  /** The name of the account role that receives it. */
  declare readonly toRole: pulumi.Output<string | undefined>;
  /** The `fullyQualifiedName` of the database role that receives it. */
  declare readonly toDatabaseRole: pulumi.Output<string | undefined>;
  /**
   * Whether other roles keep or lose their privileges on an object when it is transferred. Required, except with
   * `futureIn`. One of `COPY`, `REVOKE`, in any case.
   */
  declare readonly currentGrants: pulumi.Output<string | undefined>;
}
