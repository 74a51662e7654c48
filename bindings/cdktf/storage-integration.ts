// Generated from the resource declarations by `make generate`. Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface StorageIntegrationConfig extends cdktf.TerraformMetaArguments {
  /**
  * The storage integration's name, which is case-sensitive.
  */
  readonly name: string;
  /**
  * The storage service. A change recreates the integration. One of `S3`, `S3GOV`, `S3CHINA`, `GCS`, `AZURE`, in any case.
  */
  readonly storageProvider: string;
  /**
  * The role that Snowflake assumes. Required for `S3`, `S3GOV`, `S3CHINA`, and for no other.
  */
  readonly storageAwsRoleArn?: string;
  /**
  * An external id of your own, so that the role's trust policy can be written first. Snowflake makes one otherwise. Only for `S3`, `S3GOV`, `S3CHINA`.
  */
  readonly storageAwsExternalId?: string;
  /**
  * The ACL of unloaded files. Only for `S3`, `S3GOV`, `S3CHINA`. One of `bucket-owner-full-control`, in any case.
  */
  readonly storageAwsObjectAcl?: string;
  /**
  * The tenant of the storage accounts. Required for `AZURE`, and for no other.
  */
  readonly azureTenantId?: string;
  /**
  * Whether Snowflake connects over private connectivity. Only for `S3`, `S3GOV`, `S3CHINA`, `AZURE`. The default is `false`.
  */
  readonly usePrivatelinkEndpoint?: boolean | cdktf.IResolvable;
  /**
  * The URLs under which stages may be, or `*`.
  */
  readonly storageAllowedLocations: string[];
  /**
  * The URLs under which no stage may be.
  */
  readonly storageBlockedLocations?: string[];
  /**
  * Whether the integration can be used. The default is `true`.
  */
  readonly enabled?: boolean | cdktf.IResolvable;
  /**
  * A comment on the object.
  */
  readonly comment?: string;
}

/**
* Represents a snowplan_storage_integration
*/
export class StorageIntegration extends cdktf.TerraformResource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "snowplan_storage_integration";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a StorageIntegration resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the StorageIntegration to import
  * @param importFromId The id of the existing StorageIntegration that should be imported.
  * @param provider? Optional instance of the provider where the StorageIntegration to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "snowplan_storage_integration", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new snowplan_storage_integration Resource
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options StorageIntegrationConfig
  */
  public constructor(scope: Construct, id: string, config: StorageIntegrationConfig) {
    super(scope, id, {
      terraformResourceType: 'snowplan_storage_integration',
      terraformGeneratorMetadata: {
        providerName: 'snowplan',
        providerVersion: '0.1.0'
      },
      provider: config.provider,
      dependsOn: config.dependsOn,
      count: config.count,
      lifecycle: config.lifecycle,
      provisioners: config.provisioners,
      connection: config.connection,
      forEach: config.forEach
    });
    this._name = config.name;
    this._storageProvider = config.storageProvider;
    this._storageAwsRoleArn = config.storageAwsRoleArn;
    this._storageAwsExternalId = config.storageAwsExternalId;
    this._storageAwsObjectAcl = config.storageAwsObjectAcl;
    this._azureTenantId = config.azureTenantId;
    this._usePrivatelinkEndpoint = config.usePrivatelinkEndpoint;
    this._storageAllowedLocations = config.storageAllowedLocations;
    this._storageBlockedLocations = config.storageBlockedLocations;
    this._enabled = config.enabled;
    this._comment = config.comment;
  }

  // ==========
  // ATTRIBUTES
  // ==========

  // name - computed: false, optional: false, required: true
  private _name?: string; 
  public get name() {
    return this.getStringAttribute('name');
  }
  public set name(value: string) {
    this._name = value;
  }
  // Temporarily expose input value. Use with caution.
  public get nameInput() {
    return this._name;
  }

  // storage_provider - computed: false, optional: false, required: true
  private _storageProvider?: string; 
  public get storageProvider() {
    return this.getStringAttribute('storage_provider');
  }
  public set storageProvider(value: string) {
    this._storageProvider = value;
  }
  // Temporarily expose input value. Use with caution.
  public get storageProviderInput() {
    return this._storageProvider;
  }

  // storage_aws_role_arn - computed: false, optional: true, required: false
  private _storageAwsRoleArn?: string; 
  public get storageAwsRoleArn() {
    return this.getStringAttribute('storage_aws_role_arn');
  }
  public set storageAwsRoleArn(value: string) {
    this._storageAwsRoleArn = value;
  }
  public resetStorageAwsRoleArn() {
    this._storageAwsRoleArn = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get storageAwsRoleArnInput() {
    return this._storageAwsRoleArn;
  }

  // storage_aws_external_id - computed: false, optional: true, required: false
  private _storageAwsExternalId?: string; 
  public get storageAwsExternalId() {
    return this.getStringAttribute('storage_aws_external_id');
  }
  public set storageAwsExternalId(value: string) {
    this._storageAwsExternalId = value;
  }
  public resetStorageAwsExternalId() {
    this._storageAwsExternalId = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get storageAwsExternalIdInput() {
    return this._storageAwsExternalId;
  }

  // storage_aws_object_acl - computed: false, optional: true, required: false
  private _storageAwsObjectAcl?: string; 
  public get storageAwsObjectAcl() {
    return this.getStringAttribute('storage_aws_object_acl');
  }
  public set storageAwsObjectAcl(value: string) {
    this._storageAwsObjectAcl = value;
  }
  public resetStorageAwsObjectAcl() {
    this._storageAwsObjectAcl = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get storageAwsObjectAclInput() {
    return this._storageAwsObjectAcl;
  }

  // azure_tenant_id - computed: false, optional: true, required: false
  private _azureTenantId?: string; 
  public get azureTenantId() {
    return this.getStringAttribute('azure_tenant_id');
  }
  public set azureTenantId(value: string) {
    this._azureTenantId = value;
  }
  public resetAzureTenantId() {
    this._azureTenantId = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get azureTenantIdInput() {
    return this._azureTenantId;
  }

  // use_privatelink_endpoint - computed: false, optional: true, required: false
  private _usePrivatelinkEndpoint?: boolean | cdktf.IResolvable; 
  public get usePrivatelinkEndpoint() {
    return this.getBooleanAttribute('use_privatelink_endpoint');
  }
  public set usePrivatelinkEndpoint(value: boolean | cdktf.IResolvable) {
    this._usePrivatelinkEndpoint = value;
  }
  public resetUsePrivatelinkEndpoint() {
    this._usePrivatelinkEndpoint = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get usePrivatelinkEndpointInput() {
    return this._usePrivatelinkEndpoint;
  }

  // storage_allowed_locations - computed: false, optional: false, required: true
  private _storageAllowedLocations?: string[]; 
  public get storageAllowedLocations() {
    return this.getListAttribute('storage_allowed_locations');
  }
  public set storageAllowedLocations(value: string[]) {
    this._storageAllowedLocations = value;
  }
  // Temporarily expose input value. Use with caution.
  public get storageAllowedLocationsInput() {
    return this._storageAllowedLocations;
  }

  // storage_blocked_locations - computed: false, optional: true, required: false
  private _storageBlockedLocations?: string[]; 
  public get storageBlockedLocations() {
    return this.getListAttribute('storage_blocked_locations');
  }
  public set storageBlockedLocations(value: string[]) {
    this._storageBlockedLocations = value;
  }
  public resetStorageBlockedLocations() {
    this._storageBlockedLocations = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get storageBlockedLocationsInput() {
    return this._storageBlockedLocations;
  }

  // enabled - computed: false, optional: true, required: false
  private _enabled?: boolean | cdktf.IResolvable; 
  public get enabled() {
    return this.getBooleanAttribute('enabled');
  }
  public set enabled(value: boolean | cdktf.IResolvable) {
    this._enabled = value;
  }
  public resetEnabled() {
    this._enabled = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get enabledInput() {
    return this._enabled;
  }

  // comment - computed: false, optional: true, required: false
  private _comment?: string; 
  public get comment() {
    return this.getStringAttribute('comment');
  }
  public set comment(value: string) {
    this._comment = value;
  }
  public resetComment() {
    this._comment = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get commentInput() {
    return this._comment;
  }

  // fully_qualified_name - computed: true, optional: false, required: false
  public get fullyQualifiedName() {
    return this.getStringAttribute('fully_qualified_name');
  }

  // aws_iam_user_arn - computed: true, optional: false, required: false
  public get awsIamUserArn() {
    return this.getStringAttribute('aws_iam_user_arn');
  }

  // aws_external_id - computed: true, optional: false, required: false
  public get awsExternalId() {
    return this.getStringAttribute('aws_external_id');
  }

  // azure_consent_url - computed: true, optional: false, required: false
  public get azureConsentUrl() {
    return this.getStringAttribute('azure_consent_url');
  }

  // azure_multi_tenant_app_name - computed: true, optional: false, required: false
  public get azureMultiTenantAppName() {
    return this.getStringAttribute('azure_multi_tenant_app_name');
  }

  // gcp_service_account - computed: true, optional: false, required: false
  public get gcpServiceAccount() {
    return this.getStringAttribute('gcp_service_account');
  }

  // id - computed: true, optional: false, required: false
  public get id() {
    return this.getStringAttribute('id');
  }

  // =========
  // SYNTHESIS
  // =========

  protected synthesizeAttributes(): { [name: string]: any } {
    return {
      name: cdktf.stringToTerraform(this._name),
      storage_provider: cdktf.stringToTerraform(this._storageProvider),
      storage_aws_role_arn: cdktf.stringToTerraform(this._storageAwsRoleArn),
      storage_aws_external_id: cdktf.stringToTerraform(this._storageAwsExternalId),
      storage_aws_object_acl: cdktf.stringToTerraform(this._storageAwsObjectAcl),
      azure_tenant_id: cdktf.stringToTerraform(this._azureTenantId),
      use_privatelink_endpoint: cdktf.booleanToTerraform(this._usePrivatelinkEndpoint),
      storage_allowed_locations: cdktf.listMapper(cdktf.stringToTerraform, false)(this._storageAllowedLocations),
      storage_blocked_locations: cdktf.listMapper(cdktf.stringToTerraform, false)(this._storageBlockedLocations),
      enabled: cdktf.booleanToTerraform(this._enabled),
      comment: cdktf.stringToTerraform(this._comment),
    };
  }

  protected synthesizeHclAttributes(): { [name: string]: any } {
    const attrs = {
      name: {
        value: cdktf.stringToHclTerraform(this._name),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      storage_provider: {
        value: cdktf.stringToHclTerraform(this._storageProvider),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      storage_aws_role_arn: {
        value: cdktf.stringToHclTerraform(this._storageAwsRoleArn),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      storage_aws_external_id: {
        value: cdktf.stringToHclTerraform(this._storageAwsExternalId),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      storage_aws_object_acl: {
        value: cdktf.stringToHclTerraform(this._storageAwsObjectAcl),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      azure_tenant_id: {
        value: cdktf.stringToHclTerraform(this._azureTenantId),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      use_privatelink_endpoint: {
        value: cdktf.booleanToHclTerraform(this._usePrivatelinkEndpoint),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      storage_allowed_locations: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._storageAllowedLocations),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      storage_blocked_locations: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._storageBlockedLocations),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      enabled: {
        value: cdktf.booleanToHclTerraform(this._enabled),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      comment: {
        value: cdktf.stringToHclTerraform(this._comment),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
    };

    // remove undefined attributes
    return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined ))
  }
}
