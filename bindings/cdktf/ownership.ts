// Generated from the resource declarations by `make generate`. Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface OwnershipConfig extends cdktf.TerraformMetaArguments {
  /**
  * The type of object, in the singular. One of `ACCOUNT`, `AGENT`, `AGGREGATION POLICY`, `ALERT`, `APPLICATION PACKAGE`, `AUTHENTICATION POLICY`, `BACKUP POLICY`, `COMPUTE POOL`, `CONNECTION`, `CONTACT`, `CORTEX SEARCH SERVICE`, `DATA METRIC FUNCTION`, `DATABASE`, `DATABASE ROLE`, `DATASET`, `DBT PROJECT`, `DYNAMIC TABLE`, `EVENT TABLE`, `EXPERIMENT`, `EXTERNAL TABLE`, `EXTERNAL VOLUME`, `FAILOVER GROUP`, `FILE FORMAT`, `FUNCTION`, `GATEWAY`, `GIT REPOSITORY`, `HYBRID TABLE`, `ICEBERG TABLE`, `IMAGE REPOSITORY`, `INTEGRATION`, `INTERACTIVE TABLE`, `JOIN POLICY`, `MASKING POLICY`, `MATERIALIZED VIEW`, `MCP SERVER`, `MODEL`, `MODEL MONITOR`, `NETWORK POLICY`, `NETWORK RULE`, `NOTEBOOK`, `NOTEBOOK PROJECT`, `ONLINE FEATURE TABLE`, `PACKAGES POLICY`, `PASSWORD POLICY`, `PIPE`, `PRIVACY POLICY`, `PROCEDURE`, `PROJECTION POLICY`, `REPLICATION GROUP`, `RESOURCE MONITOR`, `ROLE`, `ROW ACCESS POLICY`, `SCHEMA`, `SECRET`, `SEMANTIC VIEW`, `SEQUENCE`, `SERVICE`, `SESSION POLICY`, `SNAPSHOT`, `SNAPSHOT POLICY`, `SNAPSHOT SET`, `SNOWFLAKE INTELLIGENCE`, `STAGE`, `STORAGE LIFECYCLE POLICY`, `STREAM`, `STREAMLIT`, `TABLE`, `TAG`, `TASK`, `TYPE`, `USER`, `VIEW`, `WAREHOUSE`, `WORKSPACE`, in any case.
  */
  readonly objectType: string;
  /**
  * The `fully_qualified_name` of one object; a function or procedure has its argument types. `ACCOUNT` takes no target.
  */
  readonly objectName?: string;
  /**
  * A database or schema, for every object of the type that it holds. One made later shows as drift.
  */
  readonly allIn?: string;
  /**
  * A database or schema, for every object of the type that is created in it from now on.
  */
  readonly futureIn?: string;
  /**
  * The name of the account role that receives it.
  */
  readonly toRole?: string;
  /**
  * The `fully_qualified_name` of the database role that receives it.
  */
  readonly toDatabaseRole?: string;
  /**
  * Whether other roles keep or lose their privileges on an object when it is transferred. Required, except with `future_in`. One of `COPY`, `REVOKE`, in any case.
  */
  readonly currentGrants?: string;
}

/**
* Represents a snowplan_ownership
*/
export class Ownership extends cdktf.TerraformResource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "snowplan_ownership";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a Ownership resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the Ownership to import
  * @param importFromId The id of the existing Ownership that should be imported.
  * @param provider? Optional instance of the provider where the Ownership to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "snowplan_ownership", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new snowplan_ownership Resource
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options OwnershipConfig
  */
  public constructor(scope: Construct, id: string, config: OwnershipConfig) {
    super(scope, id, {
      terraformResourceType: 'snowplan_ownership',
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
    this._objectType = config.objectType;
    this._objectName = config.objectName;
    this._allIn = config.allIn;
    this._futureIn = config.futureIn;
    this._toRole = config.toRole;
    this._toDatabaseRole = config.toDatabaseRole;
    this._currentGrants = config.currentGrants;
  }

  // ==========
  // ATTRIBUTES
  // ==========

  // object_type - computed: false, optional: false, required: true
  private _objectType?: string; 
  public get objectType() {
    return this.getStringAttribute('object_type');
  }
  public set objectType(value: string) {
    this._objectType = value;
  }
  // Temporarily expose input value. Use with caution.
  public get objectTypeInput() {
    return this._objectType;
  }

  // object_name - computed: false, optional: true, required: false
  private _objectName?: string; 
  public get objectName() {
    return this.getStringAttribute('object_name');
  }
  public set objectName(value: string) {
    this._objectName = value;
  }
  public resetObjectName() {
    this._objectName = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get objectNameInput() {
    return this._objectName;
  }

  // all_in - computed: false, optional: true, required: false
  private _allIn?: string; 
  public get allIn() {
    return this.getStringAttribute('all_in');
  }
  public set allIn(value: string) {
    this._allIn = value;
  }
  public resetAllIn() {
    this._allIn = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get allInInput() {
    return this._allIn;
  }

  // future_in - computed: false, optional: true, required: false
  private _futureIn?: string; 
  public get futureIn() {
    return this.getStringAttribute('future_in');
  }
  public set futureIn(value: string) {
    this._futureIn = value;
  }
  public resetFutureIn() {
    this._futureIn = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get futureInInput() {
    return this._futureIn;
  }

  // to_role - computed: false, optional: true, required: false
  private _toRole?: string; 
  public get toRole() {
    return this.getStringAttribute('to_role');
  }
  public set toRole(value: string) {
    this._toRole = value;
  }
  public resetToRole() {
    this._toRole = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get toRoleInput() {
    return this._toRole;
  }

  // to_database_role - computed: false, optional: true, required: false
  private _toDatabaseRole?: string; 
  public get toDatabaseRole() {
    return this.getStringAttribute('to_database_role');
  }
  public set toDatabaseRole(value: string) {
    this._toDatabaseRole = value;
  }
  public resetToDatabaseRole() {
    this._toDatabaseRole = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get toDatabaseRoleInput() {
    return this._toDatabaseRole;
  }

  // current_grants - computed: false, optional: true, required: false
  private _currentGrants?: string; 
  public get currentGrants() {
    return this.getStringAttribute('current_grants');
  }
  public set currentGrants(value: string) {
    this._currentGrants = value;
  }
  public resetCurrentGrants() {
    this._currentGrants = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get currentGrantsInput() {
    return this._currentGrants;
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
      object_type: cdktf.stringToTerraform(this._objectType),
      object_name: cdktf.stringToTerraform(this._objectName),
      all_in: cdktf.stringToTerraform(this._allIn),
      future_in: cdktf.stringToTerraform(this._futureIn),
      to_role: cdktf.stringToTerraform(this._toRole),
      to_database_role: cdktf.stringToTerraform(this._toDatabaseRole),
      current_grants: cdktf.stringToTerraform(this._currentGrants),
    };
  }

  protected synthesizeHclAttributes(): { [name: string]: any } {
    const attrs = {
      object_type: {
        value: cdktf.stringToHclTerraform(this._objectType),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      object_name: {
        value: cdktf.stringToHclTerraform(this._objectName),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      all_in: {
        value: cdktf.stringToHclTerraform(this._allIn),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      future_in: {
        value: cdktf.stringToHclTerraform(this._futureIn),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      to_role: {
        value: cdktf.stringToHclTerraform(this._toRole),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      to_database_role: {
        value: cdktf.stringToHclTerraform(this._toDatabaseRole),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      current_grants: {
        value: cdktf.stringToHclTerraform(this._currentGrants),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
    };

    // remove undefined attributes
    return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined ))
  }
}
