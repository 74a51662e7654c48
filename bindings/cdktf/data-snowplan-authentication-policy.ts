// Generated from the resource declarations by `make generate`. Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface DataSnowplanAuthenticationPolicyConfig extends cdktf.TerraformMetaArguments {
  /**
  * The database that holds the authentication policy.
  */
  readonly database: string;
  /**
  * The schema that holds the authentication policy.
  */
  readonly schema: string;
  /**
  * The authentication policy's name, which is case-sensitive.
  */
  readonly name: string;
}
export interface DataSnowplanAuthenticationPolicyClientPolicy {
}

export function dataSnowplanAuthenticationPolicyClientPolicyToTerraform(struct?: DataSnowplanAuthenticationPolicyClientPolicy): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
  }
}


export function dataSnowplanAuthenticationPolicyClientPolicyToHclTerraform(struct?: DataSnowplanAuthenticationPolicyClientPolicy): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
  };
  return attrs;
}

export class DataSnowplanAuthenticationPolicyClientPolicyOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectIndex the index of this item in the list
  * @param complexObjectIsFromSet whether the list is wrapping a set (will add tolist() to be able to access an item via an index)
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectIndex: number, complexObjectIsFromSet: boolean) {
    super(terraformResource, terraformAttribute, complexObjectIsFromSet, complexObjectIndex);
  }

  public get internalValue(): DataSnowplanAuthenticationPolicyClientPolicy | undefined {
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: DataSnowplanAuthenticationPolicyClientPolicy | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
    }
  }

  // client_type - computed: true, optional: false, required: false
  public get clientType() {
    return this.getStringAttribute('client_type');
  }

  // minimum_version - computed: true, optional: false, required: false
  public get minimumVersion() {
    return this.getStringAttribute('minimum_version');
  }
}

export class DataSnowplanAuthenticationPolicyClientPolicyList extends cdktf.ComplexList {

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param wrapsSet whether the list is wrapping a set (will add tolist() to be able to access an item via an index)
  */
  constructor(protected terraformResource: cdktf.IInterpolatingParent, protected terraformAttribute: string, protected wrapsSet: boolean) {
    super(terraformResource, terraformAttribute, wrapsSet)
  }

  /**
  * @param index the index of the item to return
  */
  public get(index: number): DataSnowplanAuthenticationPolicyClientPolicyOutputReference {
    return new DataSnowplanAuthenticationPolicyClientPolicyOutputReference(this.terraformResource, this.terraformAttribute, index, this.wrapsSet);
  }
}
export interface DataSnowplanAuthenticationPolicyMfaPolicy {
}

export function dataSnowplanAuthenticationPolicyMfaPolicyToTerraform(struct?: DataSnowplanAuthenticationPolicyMfaPolicy): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
  }
}


export function dataSnowplanAuthenticationPolicyMfaPolicyToHclTerraform(struct?: DataSnowplanAuthenticationPolicyMfaPolicy): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
  };
  return attrs;
}

export class DataSnowplanAuthenticationPolicyMfaPolicyOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataSnowplanAuthenticationPolicyMfaPolicy | undefined {
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: DataSnowplanAuthenticationPolicyMfaPolicy | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
    }
  }

  // allowed_methods - computed: true, optional: false, required: false
  public get allowedMethods() {
    return this.getListAttribute('allowed_methods');
  }

  // enforce_mfa_on_external_authentication - computed: true, optional: false, required: false
  public get enforceMfaOnExternalAuthentication() {
    return this.getStringAttribute('enforce_mfa_on_external_authentication');
  }
}
export interface DataSnowplanAuthenticationPolicyPatPolicy {
}

export function dataSnowplanAuthenticationPolicyPatPolicyToTerraform(struct?: DataSnowplanAuthenticationPolicyPatPolicy): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
  }
}


export function dataSnowplanAuthenticationPolicyPatPolicyToHclTerraform(struct?: DataSnowplanAuthenticationPolicyPatPolicy): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
  };
  return attrs;
}

export class DataSnowplanAuthenticationPolicyPatPolicyOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataSnowplanAuthenticationPolicyPatPolicy | undefined {
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: DataSnowplanAuthenticationPolicyPatPolicy | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
    }
  }

  // default_expiry_in_days - computed: true, optional: false, required: false
  public get defaultExpiryInDays() {
    return this.getNumberAttribute('default_expiry_in_days');
  }

  // max_expiry_in_days - computed: true, optional: false, required: false
  public get maxExpiryInDays() {
    return this.getNumberAttribute('max_expiry_in_days');
  }

  // network_policy_evaluation - computed: true, optional: false, required: false
  public get networkPolicyEvaluation() {
    return this.getStringAttribute('network_policy_evaluation');
  }

  // require_role_restriction_for_service_users - computed: true, optional: false, required: false
  public get requireRoleRestrictionForServiceUsers() {
    return this.getBooleanAttribute('require_role_restriction_for_service_users');
  }

  // require_role_restriction_for_person_users - computed: true, optional: false, required: false
  public get requireRoleRestrictionForPersonUsers() {
    return this.getBooleanAttribute('require_role_restriction_for_person_users');
  }

  // blocked_roles_list - computed: true, optional: false, required: false
  public get blockedRolesList() {
    return this.getListAttribute('blocked_roles_list');
  }
}
export interface DataSnowplanAuthenticationPolicyWorkloadIdentityPolicy {
}

export function dataSnowplanAuthenticationPolicyWorkloadIdentityPolicyToTerraform(struct?: DataSnowplanAuthenticationPolicyWorkloadIdentityPolicy): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
  }
}


export function dataSnowplanAuthenticationPolicyWorkloadIdentityPolicyToHclTerraform(struct?: DataSnowplanAuthenticationPolicyWorkloadIdentityPolicy): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
  };
  return attrs;
}

export class DataSnowplanAuthenticationPolicyWorkloadIdentityPolicyOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataSnowplanAuthenticationPolicyWorkloadIdentityPolicy | undefined {
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: DataSnowplanAuthenticationPolicyWorkloadIdentityPolicy | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
    }
  }

  // allowed_providers - computed: true, optional: false, required: false
  public get allowedProviders() {
    return this.getListAttribute('allowed_providers');
  }

  // allowed_aws_accounts - computed: true, optional: false, required: false
  public get allowedAwsAccounts() {
    return this.getListAttribute('allowed_aws_accounts');
  }

  // allowed_aws_partitions - computed: true, optional: false, required: false
  public get allowedAwsPartitions() {
    return this.getListAttribute('allowed_aws_partitions');
  }

  // allowed_azure_issuers - computed: true, optional: false, required: false
  public get allowedAzureIssuers() {
    return this.getListAttribute('allowed_azure_issuers');
  }

  // allowed_oidc_issuers - computed: true, optional: false, required: false
  public get allowedOidcIssuers() {
    return this.getListAttribute('allowed_oidc_issuers');
  }
}

/**
* Represents a snowplan_authentication_policy
*/
export class DataSnowplanAuthenticationPolicy extends cdktf.TerraformDataSource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "snowplan_authentication_policy";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a DataSnowplanAuthenticationPolicy resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the DataSnowplanAuthenticationPolicy to import
  * @param importFromId The id of the existing DataSnowplanAuthenticationPolicy that should be imported.
  * @param provider? Optional instance of the provider where the DataSnowplanAuthenticationPolicy to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "snowplan_authentication_policy", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new snowplan_authentication_policy Data Source
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options DataSnowplanAuthenticationPolicyConfig
  */
  public constructor(scope: Construct, id: string, config: DataSnowplanAuthenticationPolicyConfig) {
    super(scope, id, {
      terraformResourceType: 'snowplan_authentication_policy',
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
    this._database = config.database;
    this._schema = config.schema;
    this._name = config.name;
  }

  // ==========
  // ATTRIBUTES
  // ==========

  // database - computed: false, optional: false, required: true
  private _database?: string; 
  public get database() {
    return this.getStringAttribute('database');
  }
  public set database(value: string) {
    this._database = value;
  }
  // Temporarily expose input value. Use with caution.
  public get databaseInput() {
    return this._database;
  }

  // schema - computed: false, optional: false, required: true
  private _schema?: string; 
  public get schema() {
    return this.getStringAttribute('schema');
  }
  public set schema(value: string) {
    this._schema = value;
  }
  // Temporarily expose input value. Use with caution.
  public get schemaInput() {
    return this._schema;
  }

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

  // authentication_methods - computed: true, optional: false, required: false
  public get authenticationMethods() {
    return this.getListAttribute('authentication_methods');
  }

  // client_types - computed: true, optional: false, required: false
  public get clientTypes() {
    return this.getListAttribute('client_types');
  }

  // client_policy - computed: true, optional: false, required: false
  private _clientPolicy = new DataSnowplanAuthenticationPolicyClientPolicyList(this, "client_policy", false);
  public get clientPolicy() {
    return this._clientPolicy;
  }

  // security_integrations - computed: true, optional: false, required: false
  public get securityIntegrations() {
    return this.getListAttribute('security_integrations');
  }

  // mfa_enrollment - computed: true, optional: false, required: false
  public get mfaEnrollment() {
    return this.getStringAttribute('mfa_enrollment');
  }

  // mfa_policy - computed: true, optional: false, required: false
  private _mfaPolicy = new DataSnowplanAuthenticationPolicyMfaPolicyOutputReference(this, "mfa_policy");
  public get mfaPolicy() {
    return this._mfaPolicy;
  }

  // pat_policy - computed: true, optional: false, required: false
  private _patPolicy = new DataSnowplanAuthenticationPolicyPatPolicyOutputReference(this, "pat_policy");
  public get patPolicy() {
    return this._patPolicy;
  }

  // workload_identity_policy - computed: true, optional: false, required: false
  private _workloadIdentityPolicy = new DataSnowplanAuthenticationPolicyWorkloadIdentityPolicyOutputReference(this, "workload_identity_policy");
  public get workloadIdentityPolicy() {
    return this._workloadIdentityPolicy;
  }

  // comment - computed: true, optional: false, required: false
  public get comment() {
    return this.getStringAttribute('comment');
  }

  // fully_qualified_name - computed: true, optional: false, required: false
  public get fullyQualifiedName() {
    return this.getStringAttribute('fully_qualified_name');
  }

  // owner - computed: true, optional: false, required: false
  public get owner() {
    return this.getStringAttribute('owner');
  }

  // created_on - computed: true, optional: false, required: false
  public get createdOn() {
    return this.getStringAttribute('created_on');
  }

  // =========
  // SYNTHESIS
  // =========

  protected synthesizeAttributes(): { [name: string]: any } {
    return {
      database: cdktf.stringToTerraform(this._database),
      schema: cdktf.stringToTerraform(this._schema),
      name: cdktf.stringToTerraform(this._name),
    };
  }

  protected synthesizeHclAttributes(): { [name: string]: any } {
    const attrs = {
      database: {
        value: cdktf.stringToHclTerraform(this._database),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      schema: {
        value: cdktf.stringToHclTerraform(this._schema),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      name: {
        value: cdktf.stringToHclTerraform(this._name),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
    };

    // remove undefined attributes
    return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined ))
  }
}
