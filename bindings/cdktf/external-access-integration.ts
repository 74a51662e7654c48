// Generated from the resource declarations by `make generate`. Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface ExternalAccessIntegrationConfig extends cdktf.TerraformMetaArguments {
  /**
  * The external access integration's name, which is case-sensitive.
  */
  readonly name: string;
  /**
  * The `fully_qualified_name` of each network rule, of mode `EGRESS`, whose hosts may be reached.
  */
  readonly allowedNetworkRules: string[];
  /**
  * The security integrations whose OAuth secrets may be used.
  */
  readonly allowedApiAuthenticationIntegrations?: string[];
  /**
  * The `fully_qualified_name` of each secret that may be used through the integration, or `["ALL"]` or `["NONE"]`.
  */
  readonly allowedAuthenticationSecrets?: string[];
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
* Represents a snowplan_external_access_integration
*/
export class ExternalAccessIntegration extends cdktf.TerraformResource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "snowplan_external_access_integration";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a ExternalAccessIntegration resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the ExternalAccessIntegration to import
  * @param importFromId The id of the existing ExternalAccessIntegration that should be imported.
  * @param provider? Optional instance of the provider where the ExternalAccessIntegration to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "snowplan_external_access_integration", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new snowplan_external_access_integration Resource
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options ExternalAccessIntegrationConfig
  */
  public constructor(scope: Construct, id: string, config: ExternalAccessIntegrationConfig) {
    super(scope, id, {
      terraformResourceType: 'snowplan_external_access_integration',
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
    this._allowedNetworkRules = config.allowedNetworkRules;
    this._allowedApiAuthenticationIntegrations = config.allowedApiAuthenticationIntegrations;
    this._allowedAuthenticationSecrets = config.allowedAuthenticationSecrets;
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

  // allowed_network_rules - computed: false, optional: false, required: true
  private _allowedNetworkRules?: string[]; 
  public get allowedNetworkRules() {
    return this.getListAttribute('allowed_network_rules');
  }
  public set allowedNetworkRules(value: string[]) {
    this._allowedNetworkRules = value;
  }
  // Temporarily expose input value. Use with caution.
  public get allowedNetworkRulesInput() {
    return this._allowedNetworkRules;
  }

  // allowed_api_authentication_integrations - computed: false, optional: true, required: false
  private _allowedApiAuthenticationIntegrations?: string[]; 
  public get allowedApiAuthenticationIntegrations() {
    return this.getListAttribute('allowed_api_authentication_integrations');
  }
  public set allowedApiAuthenticationIntegrations(value: string[]) {
    this._allowedApiAuthenticationIntegrations = value;
  }
  public resetAllowedApiAuthenticationIntegrations() {
    this._allowedApiAuthenticationIntegrations = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get allowedApiAuthenticationIntegrationsInput() {
    return this._allowedApiAuthenticationIntegrations;
  }

  // allowed_authentication_secrets - computed: false, optional: true, required: false
  private _allowedAuthenticationSecrets?: string[]; 
  public get allowedAuthenticationSecrets() {
    return this.getListAttribute('allowed_authentication_secrets');
  }
  public set allowedAuthenticationSecrets(value: string[]) {
    this._allowedAuthenticationSecrets = value;
  }
  public resetAllowedAuthenticationSecrets() {
    this._allowedAuthenticationSecrets = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get allowedAuthenticationSecretsInput() {
    return this._allowedAuthenticationSecrets;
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
      allowed_network_rules: cdktf.listMapper(cdktf.stringToTerraform, false)(this._allowedNetworkRules),
      allowed_api_authentication_integrations: cdktf.listMapper(cdktf.stringToTerraform, false)(this._allowedApiAuthenticationIntegrations),
      allowed_authentication_secrets: cdktf.listMapper(cdktf.stringToTerraform, false)(this._allowedAuthenticationSecrets),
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
      allowed_network_rules: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._allowedNetworkRules),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      allowed_api_authentication_integrations: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._allowedApiAuthenticationIntegrations),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      allowed_authentication_secrets: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._allowedAuthenticationSecrets),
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
