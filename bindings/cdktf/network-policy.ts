// Generated from the resource declarations by `make generate`. Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface NetworkPolicyConfig extends cdktf.TerraformMetaArguments {
  /**
  * The network policy's name, which is case-sensitive.
  */
  readonly name: string;
  /**
  * The network rules whose values may connect.
  */
  readonly allowedNetworkRuleList?: string[];
  /**
  * The network rules whose values may not.
  */
  readonly blockedNetworkRuleList?: string[];
  /**
  * The IPv4 addresses and CIDR ranges that may connect.
  */
  readonly allowedIpList?: string[];
  /**
  * Those that may not, even if they are also allowed.
  */
  readonly blockedIpList?: string[];
  /**
  * A comment on the object.
  */
  readonly comment?: string;
}

/**
* Represents a snowplan_network_policy
*/
export class NetworkPolicy extends cdktf.TerraformResource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "snowplan_network_policy";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a NetworkPolicy resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the NetworkPolicy to import
  * @param importFromId The id of the existing NetworkPolicy that should be imported.
  * @param provider? Optional instance of the provider where the NetworkPolicy to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "snowplan_network_policy", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new snowplan_network_policy Resource
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options NetworkPolicyConfig
  */
  public constructor(scope: Construct, id: string, config: NetworkPolicyConfig) {
    super(scope, id, {
      terraformResourceType: 'snowplan_network_policy',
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
    this._allowedNetworkRuleList = config.allowedNetworkRuleList;
    this._blockedNetworkRuleList = config.blockedNetworkRuleList;
    this._allowedIpList = config.allowedIpList;
    this._blockedIpList = config.blockedIpList;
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

  // allowed_network_rule_list - computed: false, optional: true, required: false
  private _allowedNetworkRuleList?: string[]; 
  public get allowedNetworkRuleList() {
    return this.getListAttribute('allowed_network_rule_list');
  }
  public set allowedNetworkRuleList(value: string[]) {
    this._allowedNetworkRuleList = value;
  }
  public resetAllowedNetworkRuleList() {
    this._allowedNetworkRuleList = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get allowedNetworkRuleListInput() {
    return this._allowedNetworkRuleList;
  }

  // blocked_network_rule_list - computed: false, optional: true, required: false
  private _blockedNetworkRuleList?: string[]; 
  public get blockedNetworkRuleList() {
    return this.getListAttribute('blocked_network_rule_list');
  }
  public set blockedNetworkRuleList(value: string[]) {
    this._blockedNetworkRuleList = value;
  }
  public resetBlockedNetworkRuleList() {
    this._blockedNetworkRuleList = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get blockedNetworkRuleListInput() {
    return this._blockedNetworkRuleList;
  }

  // allowed_ip_list - computed: false, optional: true, required: false
  private _allowedIpList?: string[]; 
  public get allowedIpList() {
    return this.getListAttribute('allowed_ip_list');
  }
  public set allowedIpList(value: string[]) {
    this._allowedIpList = value;
  }
  public resetAllowedIpList() {
    this._allowedIpList = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get allowedIpListInput() {
    return this._allowedIpList;
  }

  // blocked_ip_list - computed: false, optional: true, required: false
  private _blockedIpList?: string[]; 
  public get blockedIpList() {
    return this.getListAttribute('blocked_ip_list');
  }
  public set blockedIpList(value: string[]) {
    this._blockedIpList = value;
  }
  public resetBlockedIpList() {
    this._blockedIpList = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get blockedIpListInput() {
    return this._blockedIpList;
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
      allowed_network_rule_list: cdktf.listMapper(cdktf.stringToTerraform, false)(this._allowedNetworkRuleList),
      blocked_network_rule_list: cdktf.listMapper(cdktf.stringToTerraform, false)(this._blockedNetworkRuleList),
      allowed_ip_list: cdktf.listMapper(cdktf.stringToTerraform, false)(this._allowedIpList),
      blocked_ip_list: cdktf.listMapper(cdktf.stringToTerraform, false)(this._blockedIpList),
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
      allowed_network_rule_list: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._allowedNetworkRuleList),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      blocked_network_rule_list: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._blockedNetworkRuleList),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      allowed_ip_list: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._allowedIpList),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      blocked_ip_list: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._blockedIpList),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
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
