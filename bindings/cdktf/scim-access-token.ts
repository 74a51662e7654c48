// Generated from the resource declarations by `make generate`. Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface ScimAccessTokenConfig extends cdktf.TerraformMetaArguments {
  /**
  * The SCIM integration that the token gives access to.
  */
  readonly integration: string;
  /**
  * How many days before the token expires a preview starts to show its renewal. The default is `30`. From 0 to 150.
  */
  readonly renewBeforeDays?: number;
  /**
  * Any text. A change issues a new token.
  */
  readonly keeper?: string;
}

/**
* Represents a snowplan_scim_access_token
*/
export class ScimAccessToken extends cdktf.TerraformResource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "snowplan_scim_access_token";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a ScimAccessToken resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the ScimAccessToken to import
  * @param importFromId The id of the existing ScimAccessToken that should be imported.
  * @param provider? Optional instance of the provider where the ScimAccessToken to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "snowplan_scim_access_token", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new snowplan_scim_access_token Resource
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options ScimAccessTokenConfig
  */
  public constructor(scope: Construct, id: string, config: ScimAccessTokenConfig) {
    super(scope, id, {
      terraformResourceType: 'snowplan_scim_access_token',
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
    this._integration = config.integration;
    this._renewBeforeDays = config.renewBeforeDays;
    this._keeper = config.keeper;
  }

  // ==========
  // ATTRIBUTES
  // ==========

  // integration - computed: false, optional: false, required: true
  private _integration?: string; 
  public get integration() {
    return this.getStringAttribute('integration');
  }
  public set integration(value: string) {
    this._integration = value;
  }
  // Temporarily expose input value. Use with caution.
  public get integrationInput() {
    return this._integration;
  }

  // renew_before_days - computed: false, optional: true, required: false
  private _renewBeforeDays?: number; 
  public get renewBeforeDays() {
    return this.getNumberAttribute('renew_before_days');
  }
  public set renewBeforeDays(value: number) {
    this._renewBeforeDays = value;
  }
  public resetRenewBeforeDays() {
    this._renewBeforeDays = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get renewBeforeDaysInput() {
    return this._renewBeforeDays;
  }

  // keeper - computed: false, optional: true, required: false
  private _keeper?: string; 
  public get keeper() {
    return this.getStringAttribute('keeper');
  }
  public set keeper(value: string) {
    this._keeper = value;
  }
  public resetKeeper() {
    this._keeper = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get keeperInput() {
    return this._keeper;
  }

  // fully_qualified_name - computed: true, optional: false, required: false
  public get fullyQualifiedName() {
    return this.getStringAttribute('fully_qualified_name');
  }

  // token - computed: true, optional: false, required: false
  public get token() {
    return this.getStringAttribute('token');
  }

  // expires_at - computed: true, optional: false, required: false
  public get expiresAt() {
    return this.getStringAttribute('expires_at');
  }

  // integration_created_on - computed: true, optional: false, required: false
  public get integrationCreatedOn() {
    return this.getStringAttribute('integration_created_on');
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
      integration: cdktf.stringToTerraform(this._integration),
      renew_before_days: cdktf.numberToTerraform(this._renewBeforeDays),
      keeper: cdktf.stringToTerraform(this._keeper),
    };
  }

  protected synthesizeHclAttributes(): { [name: string]: any } {
    const attrs = {
      integration: {
        value: cdktf.stringToHclTerraform(this._integration),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      renew_before_days: {
        value: cdktf.numberToHclTerraform(this._renewBeforeDays),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      keeper: {
        value: cdktf.stringToHclTerraform(this._keeper),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
    };

    // remove undefined attributes
    return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined ))
  }
}
