// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface StorageIntegrationArgs {
  /** The storage integration's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /**
   * The storage service. A change recreates the integration. One of `S3`, `S3GOV`, `S3CHINA`, `GCS`, `AZURE`, in
   * any case.
   */
  storageProvider: pulumi.Input<string>;
  /** The role that Snowflake assumes. Required for `S3`, `S3GOV`, `S3CHINA`, and for no other. */
  storageAwsRoleArn?: pulumi.Input<string>;
  /**
   * An external id of your own, so that the role's trust policy can be written first. Snowflake makes one
   * otherwise. Only for `S3`, `S3GOV`, `S3CHINA`.
   */
  storageAwsExternalId?: pulumi.Input<string>;
  /**
   * The ACL of unloaded files. Only for `S3`, `S3GOV`, `S3CHINA`. One of `bucket-owner-full-control`, in any
   * case.
   */
  storageAwsObjectAcl?: pulumi.Input<string>;
  /** The tenant of the storage accounts. Required for `AZURE`, and for no other. */
  azureTenantId?: pulumi.Input<string>;
  /**
   * Whether Snowflake connects over private connectivity. Only for `S3`, `S3GOV`, `S3CHINA`, `AZURE`. The default
   * is `false`.
   */
  usePrivatelinkEndpoint?: pulumi.Input<boolean>;
  /** The URLs under which stages may be, or `*`. */
  storageAllowedLocations: pulumi.Input<readonly pulumi.Input<string>[]>;
  /** The URLs under which no stage may be. */
  storageBlockedLocations?: pulumi.Input<readonly pulumi.Input<string>[]>;
  /** Whether the integration can be used. The default is `true`. */
  enabled?: pulumi.Input<boolean>;
  /** A comment on the object. */
  comment?: pulumi.Input<string>;
}

export const layout: Layout = {
  name: "StorageIntegration",
  inputs: [
    "name",
    "storageProvider",
    "storageAwsRoleArn",
    "storageAwsExternalId",
    "storageAwsObjectAcl",
    "azureTenantId",
    "usePrivatelinkEndpoint",
    "storageAllowedLocations",
    "storageBlockedLocations",
    "enabled",
    "comment",
  ],
  computed: [
    "fullyQualifiedName",
    "awsIamUserArn",
    "awsExternalId",
    "azureConsentUrl",
    "azureMultiTenantAppName",
    "gcpServiceAccount",
  ],
  identity: ["name"],
  secrets: [],
};

export abstract class StorageIntegrationBase extends SnowplanResource {
  /** The storage integration's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /**
   * The storage service. A change recreates the integration. One of `S3`, `S3GOV`, `S3CHINA`, `GCS`, `AZURE`, in
   * any case.
   */
  declare readonly storageProvider: pulumi.Output<string>;
  /** The role that Snowflake assumes. Required for `S3`, `S3GOV`, `S3CHINA`, and for no other. */
  declare readonly storageAwsRoleArn: pulumi.Output<string | undefined>;
  /**
   * An external id of your own, so that the role's trust policy can be written first. Snowflake makes one
   * otherwise. Only for `S3`, `S3GOV`, `S3CHINA`.
   */
  declare readonly storageAwsExternalId: pulumi.Output<string | undefined>;
  /**
   * The ACL of unloaded files. Only for `S3`, `S3GOV`, `S3CHINA`. One of `bucket-owner-full-control`, in any
   * case.
   */
  declare readonly storageAwsObjectAcl: pulumi.Output<string | undefined>;
  /** The tenant of the storage accounts. Required for `AZURE`, and for no other. */
  declare readonly azureTenantId: pulumi.Output<string | undefined>;
  /**
   * Whether Snowflake connects over private connectivity. Only for `S3`, `S3GOV`, `S3CHINA`, `AZURE`. The default
   * is `false`.
   */
  declare readonly usePrivatelinkEndpoint: pulumi.Output<boolean | undefined>;
  /** The URLs under which stages may be, or `*`. */
  declare readonly storageAllowedLocations: pulumi.Output<string[]>;
  /** The URLs under which no stage may be. */
  declare readonly storageBlockedLocations: pulumi.Output<string[] | undefined>;
  /** Whether the integration can be used. The default is `true`. */
  declare readonly enabled: pulumi.Output<boolean | undefined>;
  /** A comment on the object. */
  declare readonly comment: pulumi.Output<string | undefined>;
  /** On AWS, the principal that the role's trust policy must allow. Empty elsewhere. */
  declare readonly awsIamUserArn: pulumi.Output<string>;
  /** On AWS, the `sts:ExternalId` that the trust policy should demand. Empty elsewhere. */
  declare readonly awsExternalId: pulumi.Output<string>;
  /** On Azure, where an administrator consents to Snowflake's application. Empty elsewhere. */
  declare readonly azureConsentUrl: pulumi.Output<string>;
  /** On Azure, the application to give a role to. Empty elsewhere. */
  declare readonly azureMultiTenantAppName: pulumi.Output<string>;
  /** On Google Cloud, the service account to give a role to. Empty elsewhere. */
  declare readonly gcpServiceAccount: pulumi.Output<string>;
}
