// Generated from the resource declarations by `make generate`. Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface ShareConfig extends cdktf.TerraformMetaArguments {
  /**
  * The share's name, which is case-sensitive.
  */
  readonly name: string;
  /**
  * Whether views and functions must be secure to be shared. Once off, it cannot be turned on again. The default is `true`.
  */
  readonly secureObjectsOnly?: boolean | cdktf.IResolvable;
  /**
  * A comment on the object.
  */
  readonly comment?: string;
  /**
  * The accounts that may use the share, each as `ORGANIZATION.ACCOUNT`.
  */
  readonly accounts?: string[];
  /**
  * False lets a Business Critical account add accounts of a lower edition. It applies when they are added.
  */
  readonly shareRestrictions?: boolean | cdktf.IResolvable;
}

/**
* Represents a snowplan_share
*/
export class Share extends cdktf.TerraformResource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "snowplan_share";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a Share resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the Share to import
  * @param importFromId The id of the existing Share that should be imported.
  * @param provider? Optional instance of the provider where the Share to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "snowplan_share", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new snowplan_share Resource
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options ShareConfig
  */
  public constructor(scope: Construct, id: string, config: ShareConfig) {
    super(scope, id, {
      terraformResourceType: 'snowplan_share',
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
    this._secureObjectsOnly = config.secureObjectsOnly;
    this._comment = config.comment;
    this._accounts = config.accounts;
    this._shareRestrictions = config.shareRestrictions;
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

  // secure_objects_only - computed: false, optional: true, required: false
  private _secureObjectsOnly?: boolean | cdktf.IResolvable; 
  public get secureObjectsOnly() {
    return this.getBooleanAttribute('secure_objects_only');
  }
  public set secureObjectsOnly(value: boolean | cdktf.IResolvable) {
    this._secureObjectsOnly = value;
  }
  public resetSecureObjectsOnly() {
    this._secureObjectsOnly = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get secureObjectsOnlyInput() {
    return this._secureObjectsOnly;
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

  // accounts - computed: false, optional: true, required: false
  private _accounts?: string[]; 
  public get accounts() {
    return this.getListAttribute('accounts');
  }
  public set accounts(value: string[]) {
    this._accounts = value;
  }
  public resetAccounts() {
    this._accounts = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get accountsInput() {
    return this._accounts;
  }

  // share_restrictions - computed: false, optional: true, required: false
  private _shareRestrictions?: boolean | cdktf.IResolvable; 
  public get shareRestrictions() {
    return this.getBooleanAttribute('share_restrictions');
  }
  public set shareRestrictions(value: boolean | cdktf.IResolvable) {
    this._shareRestrictions = value;
  }
  public resetShareRestrictions() {
    this._shareRestrictions = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get shareRestrictionsInput() {
    return this._shareRestrictions;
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
      secure_objects_only: cdktf.booleanToTerraform(this._secureObjectsOnly),
      comment: cdktf.stringToTerraform(this._comment),
      accounts: cdktf.listMapper(cdktf.stringToTerraform, false)(this._accounts),
      share_restrictions: cdktf.booleanToTerraform(this._shareRestrictions),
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
      secure_objects_only: {
        value: cdktf.booleanToHclTerraform(this._secureObjectsOnly),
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
      accounts: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._accounts),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      share_restrictions: {
        value: cdktf.booleanToHclTerraform(this._shareRestrictions),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
    };

    // remove undefined attributes
    return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined ))
  }
}
