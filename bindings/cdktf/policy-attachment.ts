// Generated from the resource declarations by `make generate`. Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface PolicyAttachmentConfig extends cdktf.TerraformMetaArguments {
  /**
  * The password policy to attach. Give exactly one of the four policies.
  */
  readonly passwordPolicy?: string;
  /**
  * The session policy to attach.
  */
  readonly sessionPolicy?: string;
  /**
  * The authentication policy to attach.
  */
  readonly authenticationPolicy?: string;
  /**
  * The network policy to attach.
  */
  readonly networkPolicy?: string;
  /**
  * Attaches the policy to the account. Give this or `to_user`. The default is `false`.
  */
  readonly toAccount?: boolean | cdktf.IResolvable;
  /**
  * The user to attach the policy to. A user's own policy overrides the account's.
  */
  readonly toUser?: string;
  /**
  * Narrows a session or authentication policy on the account to users of this type. One of `PERSON`, `SERVICE`, in any case.
  */
  readonly userType?: string;
  /**
  * Consents to replacing a policy that this resource did not attach. The default is `false`.
  */
  readonly replaceExisting?: boolean | cdktf.IResolvable;
}

/**
* Represents a snowplan_policy_attachment
*/
export class PolicyAttachment extends cdktf.TerraformResource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "snowplan_policy_attachment";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a PolicyAttachment resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the PolicyAttachment to import
  * @param importFromId The id of the existing PolicyAttachment that should be imported.
  * @param provider? Optional instance of the provider where the PolicyAttachment to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "snowplan_policy_attachment", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new snowplan_policy_attachment Resource
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options PolicyAttachmentConfig = {}
  */
  public constructor(scope: Construct, id: string, config: PolicyAttachmentConfig = {}) {
    super(scope, id, {
      terraformResourceType: 'snowplan_policy_attachment',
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
    this._passwordPolicy = config.passwordPolicy;
    this._sessionPolicy = config.sessionPolicy;
    this._authenticationPolicy = config.authenticationPolicy;
    this._networkPolicy = config.networkPolicy;
    this._toAccount = config.toAccount;
    this._toUser = config.toUser;
    this._userType = config.userType;
    this._replaceExisting = config.replaceExisting;
  }

  // ==========
  // ATTRIBUTES
  // ==========

  // password_policy - computed: false, optional: true, required: false
  private _passwordPolicy?: string; 
  public get passwordPolicy() {
    return this.getStringAttribute('password_policy');
  }
  public set passwordPolicy(value: string) {
    this._passwordPolicy = value;
  }
  public resetPasswordPolicy() {
    this._passwordPolicy = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get passwordPolicyInput() {
    return this._passwordPolicy;
  }

  // session_policy - computed: false, optional: true, required: false
  private _sessionPolicy?: string; 
  public get sessionPolicy() {
    return this.getStringAttribute('session_policy');
  }
  public set sessionPolicy(value: string) {
    this._sessionPolicy = value;
  }
  public resetSessionPolicy() {
    this._sessionPolicy = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get sessionPolicyInput() {
    return this._sessionPolicy;
  }

  // authentication_policy - computed: false, optional: true, required: false
  private _authenticationPolicy?: string; 
  public get authenticationPolicy() {
    return this.getStringAttribute('authentication_policy');
  }
  public set authenticationPolicy(value: string) {
    this._authenticationPolicy = value;
  }
  public resetAuthenticationPolicy() {
    this._authenticationPolicy = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get authenticationPolicyInput() {
    return this._authenticationPolicy;
  }

  // network_policy - computed: false, optional: true, required: false
  private _networkPolicy?: string; 
  public get networkPolicy() {
    return this.getStringAttribute('network_policy');
  }
  public set networkPolicy(value: string) {
    this._networkPolicy = value;
  }
  public resetNetworkPolicy() {
    this._networkPolicy = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get networkPolicyInput() {
    return this._networkPolicy;
  }

  // to_account - computed: false, optional: true, required: false
  private _toAccount?: boolean | cdktf.IResolvable; 
  public get toAccount() {
    return this.getBooleanAttribute('to_account');
  }
  public set toAccount(value: boolean | cdktf.IResolvable) {
    this._toAccount = value;
  }
  public resetToAccount() {
    this._toAccount = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get toAccountInput() {
    return this._toAccount;
  }

  // to_user - computed: false, optional: true, required: false
  private _toUser?: string; 
  public get toUser() {
    return this.getStringAttribute('to_user');
  }
  public set toUser(value: string) {
    this._toUser = value;
  }
  public resetToUser() {
    this._toUser = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get toUserInput() {
    return this._toUser;
  }

  // user_type - computed: false, optional: true, required: false
  private _userType?: string; 
  public get userType() {
    return this.getStringAttribute('user_type');
  }
  public set userType(value: string) {
    this._userType = value;
  }
  public resetUserType() {
    this._userType = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get userTypeInput() {
    return this._userType;
  }

  // replace_existing - computed: false, optional: true, required: false
  private _replaceExisting?: boolean | cdktf.IResolvable; 
  public get replaceExisting() {
    return this.getBooleanAttribute('replace_existing');
  }
  public set replaceExisting(value: boolean | cdktf.IResolvable) {
    this._replaceExisting = value;
  }
  public resetReplaceExisting() {
    this._replaceExisting = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get replaceExistingInput() {
    return this._replaceExisting;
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
      password_policy: cdktf.stringToTerraform(this._passwordPolicy),
      session_policy: cdktf.stringToTerraform(this._sessionPolicy),
      authentication_policy: cdktf.stringToTerraform(this._authenticationPolicy),
      network_policy: cdktf.stringToTerraform(this._networkPolicy),
      to_account: cdktf.booleanToTerraform(this._toAccount),
      to_user: cdktf.stringToTerraform(this._toUser),
      user_type: cdktf.stringToTerraform(this._userType),
      replace_existing: cdktf.booleanToTerraform(this._replaceExisting),
    };
  }

  protected synthesizeHclAttributes(): { [name: string]: any } {
    const attrs = {
      password_policy: {
        value: cdktf.stringToHclTerraform(this._passwordPolicy),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      session_policy: {
        value: cdktf.stringToHclTerraform(this._sessionPolicy),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      authentication_policy: {
        value: cdktf.stringToHclTerraform(this._authenticationPolicy),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      network_policy: {
        value: cdktf.stringToHclTerraform(this._networkPolicy),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      to_account: {
        value: cdktf.booleanToHclTerraform(this._toAccount),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      to_user: {
        value: cdktf.stringToHclTerraform(this._toUser),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      user_type: {
        value: cdktf.stringToHclTerraform(this._userType),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      replace_existing: {
        value: cdktf.booleanToHclTerraform(this._replaceExisting),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
    };

    // remove undefined attributes
    return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined ))
  }
}
