// Generated from the resource declarations by `make generate`. Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface SessionPolicyConfig extends cdktf.TerraformMetaArguments {
  /**
  * The database that holds the session policy.
  */
  readonly database: string;
  /**
  * The schema that holds the session policy.
  */
  readonly schema: string;
  /**
  * The session policy's name, which is case-sensitive.
  */
  readonly name: string;
  /**
  * How many idle minutes end a session of a driver or client. The default is `240`. From 5 to 1440.
  */
  readonly sessionIdleTimeoutMins?: number;
  /**
  * How many idle minutes end a session in Snowsight. The default is `1080`. From 5 to 1440.
  */
  readonly sessionUiIdleTimeoutMins?: number;
  /**
  * How many minutes a session of a driver or client lasts, however busy it is; 0 is no limit. The default is `0`. From 0 to 43200.
  */
  readonly sessionMaxLifespanMins?: number;
  /**
  * How many minutes a session in Snowsight lasts, however busy it is; 0 is no limit. The default is `0`. From 0 to 43200.
  */
  readonly sessionUiMaxLifespanMins?: number;
  /**
  * The roles that may be secondary ones: `["ALL"]`, which is the default, some roles, or `[]` for none.
  */
  readonly allowedSecondaryRoles?: string[];
  /**
  * The roles that may not be secondary ones even if they are allowed, or `["ALL"]`.
  */
  readonly blockedSecondaryRoles?: string[];
  /**
  * The most that an agent may do in a session: a predefined scope, a scope's name, or one in YAML.
  */
  readonly agentRestrictedSessionScope?: string;
  /**
  * A comment on the object.
  */
  readonly comment?: string;
}

/**
* Represents a snowplan_session_policy
*/
export class SessionPolicy extends cdktf.TerraformResource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "snowplan_session_policy";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a SessionPolicy resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the SessionPolicy to import
  * @param importFromId The id of the existing SessionPolicy that should be imported.
  * @param provider? Optional instance of the provider where the SessionPolicy to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "snowplan_session_policy", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new snowplan_session_policy Resource
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options SessionPolicyConfig
  */
  public constructor(scope: Construct, id: string, config: SessionPolicyConfig) {
    super(scope, id, {
      terraformResourceType: 'snowplan_session_policy',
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
    this._sessionIdleTimeoutMins = config.sessionIdleTimeoutMins;
    this._sessionUiIdleTimeoutMins = config.sessionUiIdleTimeoutMins;
    this._sessionMaxLifespanMins = config.sessionMaxLifespanMins;
    this._sessionUiMaxLifespanMins = config.sessionUiMaxLifespanMins;
    this._allowedSecondaryRoles = config.allowedSecondaryRoles;
    this._blockedSecondaryRoles = config.blockedSecondaryRoles;
    this._agentRestrictedSessionScope = config.agentRestrictedSessionScope;
    this._comment = config.comment;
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

  // session_idle_timeout_mins - computed: false, optional: true, required: false
  private _sessionIdleTimeoutMins?: number; 
  public get sessionIdleTimeoutMins() {
    return this.getNumberAttribute('session_idle_timeout_mins');
  }
  public set sessionIdleTimeoutMins(value: number) {
    this._sessionIdleTimeoutMins = value;
  }
  public resetSessionIdleTimeoutMins() {
    this._sessionIdleTimeoutMins = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get sessionIdleTimeoutMinsInput() {
    return this._sessionIdleTimeoutMins;
  }

  // session_ui_idle_timeout_mins - computed: false, optional: true, required: false
  private _sessionUiIdleTimeoutMins?: number; 
  public get sessionUiIdleTimeoutMins() {
    return this.getNumberAttribute('session_ui_idle_timeout_mins');
  }
  public set sessionUiIdleTimeoutMins(value: number) {
    this._sessionUiIdleTimeoutMins = value;
  }
  public resetSessionUiIdleTimeoutMins() {
    this._sessionUiIdleTimeoutMins = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get sessionUiIdleTimeoutMinsInput() {
    return this._sessionUiIdleTimeoutMins;
  }

  // session_max_lifespan_mins - computed: false, optional: true, required: false
  private _sessionMaxLifespanMins?: number; 
  public get sessionMaxLifespanMins() {
    return this.getNumberAttribute('session_max_lifespan_mins');
  }
  public set sessionMaxLifespanMins(value: number) {
    this._sessionMaxLifespanMins = value;
  }
  public resetSessionMaxLifespanMins() {
    this._sessionMaxLifespanMins = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get sessionMaxLifespanMinsInput() {
    return this._sessionMaxLifespanMins;
  }

  // session_ui_max_lifespan_mins - computed: false, optional: true, required: false
  private _sessionUiMaxLifespanMins?: number; 
  public get sessionUiMaxLifespanMins() {
    return this.getNumberAttribute('session_ui_max_lifespan_mins');
  }
  public set sessionUiMaxLifespanMins(value: number) {
    this._sessionUiMaxLifespanMins = value;
  }
  public resetSessionUiMaxLifespanMins() {
    this._sessionUiMaxLifespanMins = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get sessionUiMaxLifespanMinsInput() {
    return this._sessionUiMaxLifespanMins;
  }

  // allowed_secondary_roles - computed: false, optional: true, required: false
  private _allowedSecondaryRoles?: string[]; 
  public get allowedSecondaryRoles() {
    return this.getListAttribute('allowed_secondary_roles');
  }
  public set allowedSecondaryRoles(value: string[]) {
    this._allowedSecondaryRoles = value;
  }
  public resetAllowedSecondaryRoles() {
    this._allowedSecondaryRoles = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get allowedSecondaryRolesInput() {
    return this._allowedSecondaryRoles;
  }

  // blocked_secondary_roles - computed: false, optional: true, required: false
  private _blockedSecondaryRoles?: string[]; 
  public get blockedSecondaryRoles() {
    return this.getListAttribute('blocked_secondary_roles');
  }
  public set blockedSecondaryRoles(value: string[]) {
    this._blockedSecondaryRoles = value;
  }
  public resetBlockedSecondaryRoles() {
    this._blockedSecondaryRoles = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get blockedSecondaryRolesInput() {
    return this._blockedSecondaryRoles;
  }

  // agent_restricted_session_scope - computed: false, optional: true, required: false
  private _agentRestrictedSessionScope?: string; 
  public get agentRestrictedSessionScope() {
    return this.getStringAttribute('agent_restricted_session_scope');
  }
  public set agentRestrictedSessionScope(value: string) {
    this._agentRestrictedSessionScope = value;
  }
  public resetAgentRestrictedSessionScope() {
    this._agentRestrictedSessionScope = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get agentRestrictedSessionScopeInput() {
    return this._agentRestrictedSessionScope;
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
      database: cdktf.stringToTerraform(this._database),
      schema: cdktf.stringToTerraform(this._schema),
      name: cdktf.stringToTerraform(this._name),
      session_idle_timeout_mins: cdktf.numberToTerraform(this._sessionIdleTimeoutMins),
      session_ui_idle_timeout_mins: cdktf.numberToTerraform(this._sessionUiIdleTimeoutMins),
      session_max_lifespan_mins: cdktf.numberToTerraform(this._sessionMaxLifespanMins),
      session_ui_max_lifespan_mins: cdktf.numberToTerraform(this._sessionUiMaxLifespanMins),
      allowed_secondary_roles: cdktf.listMapper(cdktf.stringToTerraform, false)(this._allowedSecondaryRoles),
      blocked_secondary_roles: cdktf.listMapper(cdktf.stringToTerraform, false)(this._blockedSecondaryRoles),
      agent_restricted_session_scope: cdktf.stringToTerraform(this._agentRestrictedSessionScope),
      comment: cdktf.stringToTerraform(this._comment),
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
      session_idle_timeout_mins: {
        value: cdktf.numberToHclTerraform(this._sessionIdleTimeoutMins),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      session_ui_idle_timeout_mins: {
        value: cdktf.numberToHclTerraform(this._sessionUiIdleTimeoutMins),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      session_max_lifespan_mins: {
        value: cdktf.numberToHclTerraform(this._sessionMaxLifespanMins),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      session_ui_max_lifespan_mins: {
        value: cdktf.numberToHclTerraform(this._sessionUiMaxLifespanMins),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      allowed_secondary_roles: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._allowedSecondaryRoles),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      blocked_secondary_roles: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._blockedSecondaryRoles),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      agent_restricted_session_scope: {
        value: cdktf.stringToHclTerraform(this._agentRestrictedSessionScope),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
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
