// Generated from the resource declarations by `make generate`. Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface ResourceMonitorConfig extends cdktf.TerraformMetaArguments {
  /**
  * The resource monitor's name, which is case-sensitive.
  */
  readonly name: string;
  /**
  * The credits that may be used in each interval.
  */
  readonly creditQuota?: number;
  /**
  * How often the used credits go back to 0. The default is `"MONTHLY"`. One of `MONTHLY`, `DAILY`, `WEEKLY`, `YEARLY`, `NEVER`, in any case.
  */
  readonly frequency?: string;
  /**
  * When counting starts: IMMEDIATELY, or a time such as `2031-01-31 18:00` in UTC. Removing it changes nothing.
  */
  readonly startTimestamp?: string;
  /**
  * When its warehouses are suspended whatever they have used, such as `2031-01-31 18:00` in UTC.
  */
  readonly endTimestamp?: string;
  /**
  * The users who get an e-mail when a trigger fires.
  */
  readonly notifyUsers?: string[];
  /**
  * The percentages of the quota at which users are told.
  */
  readonly notifyTriggers?: number[];
  /**
  * The percentage at which warehouses finish their queries and are suspended.
  */
  readonly suspendTrigger?: number;
  /**
  * The percentage at which queries are cancelled and warehouses suspended.
  */
  readonly suspendImmediateTrigger?: number;
}

/**
* Represents a snowplan_resource_monitor
*/
export class ResourceMonitor extends cdktf.TerraformResource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "snowplan_resource_monitor";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a ResourceMonitor resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the ResourceMonitor to import
  * @param importFromId The id of the existing ResourceMonitor that should be imported.
  * @param provider? Optional instance of the provider where the ResourceMonitor to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "snowplan_resource_monitor", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new snowplan_resource_monitor Resource
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options ResourceMonitorConfig
  */
  public constructor(scope: Construct, id: string, config: ResourceMonitorConfig) {
    super(scope, id, {
      terraformResourceType: 'snowplan_resource_monitor',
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
    this._creditQuota = config.creditQuota;
    this._frequency = config.frequency;
    this._startTimestamp = config.startTimestamp;
    this._endTimestamp = config.endTimestamp;
    this._notifyUsers = config.notifyUsers;
    this._notifyTriggers = config.notifyTriggers;
    this._suspendTrigger = config.suspendTrigger;
    this._suspendImmediateTrigger = config.suspendImmediateTrigger;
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

  // credit_quota - computed: false, optional: true, required: false
  private _creditQuota?: number; 
  public get creditQuota() {
    return this.getNumberAttribute('credit_quota');
  }
  public set creditQuota(value: number) {
    this._creditQuota = value;
  }
  public resetCreditQuota() {
    this._creditQuota = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get creditQuotaInput() {
    return this._creditQuota;
  }

  // frequency - computed: false, optional: true, required: false
  private _frequency?: string; 
  public get frequency() {
    return this.getStringAttribute('frequency');
  }
  public set frequency(value: string) {
    this._frequency = value;
  }
  public resetFrequency() {
    this._frequency = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get frequencyInput() {
    return this._frequency;
  }

  // start_timestamp - computed: false, optional: true, required: false
  private _startTimestamp?: string; 
  public get startTimestamp() {
    return this.getStringAttribute('start_timestamp');
  }
  public set startTimestamp(value: string) {
    this._startTimestamp = value;
  }
  public resetStartTimestamp() {
    this._startTimestamp = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get startTimestampInput() {
    return this._startTimestamp;
  }

  // end_timestamp - computed: false, optional: true, required: false
  private _endTimestamp?: string; 
  public get endTimestamp() {
    return this.getStringAttribute('end_timestamp');
  }
  public set endTimestamp(value: string) {
    this._endTimestamp = value;
  }
  public resetEndTimestamp() {
    this._endTimestamp = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get endTimestampInput() {
    return this._endTimestamp;
  }

  // notify_users - computed: false, optional: true, required: false
  private _notifyUsers?: string[]; 
  public get notifyUsers() {
    return this.getListAttribute('notify_users');
  }
  public set notifyUsers(value: string[]) {
    this._notifyUsers = value;
  }
  public resetNotifyUsers() {
    this._notifyUsers = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get notifyUsersInput() {
    return this._notifyUsers;
  }

  // notify_triggers - computed: false, optional: true, required: false
  private _notifyTriggers?: number[]; 
  public get notifyTriggers() {
    return this.getNumberListAttribute('notify_triggers');
  }
  public set notifyTriggers(value: number[]) {
    this._notifyTriggers = value;
  }
  public resetNotifyTriggers() {
    this._notifyTriggers = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get notifyTriggersInput() {
    return this._notifyTriggers;
  }

  // suspend_trigger - computed: false, optional: true, required: false
  private _suspendTrigger?: number; 
  public get suspendTrigger() {
    return this.getNumberAttribute('suspend_trigger');
  }
  public set suspendTrigger(value: number) {
    this._suspendTrigger = value;
  }
  public resetSuspendTrigger() {
    this._suspendTrigger = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get suspendTriggerInput() {
    return this._suspendTrigger;
  }

  // suspend_immediate_trigger - computed: false, optional: true, required: false
  private _suspendImmediateTrigger?: number; 
  public get suspendImmediateTrigger() {
    return this.getNumberAttribute('suspend_immediate_trigger');
  }
  public set suspendImmediateTrigger(value: number) {
    this._suspendImmediateTrigger = value;
  }
  public resetSuspendImmediateTrigger() {
    this._suspendImmediateTrigger = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get suspendImmediateTriggerInput() {
    return this._suspendImmediateTrigger;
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
      credit_quota: cdktf.numberToTerraform(this._creditQuota),
      frequency: cdktf.stringToTerraform(this._frequency),
      start_timestamp: cdktf.stringToTerraform(this._startTimestamp),
      end_timestamp: cdktf.stringToTerraform(this._endTimestamp),
      notify_users: cdktf.listMapper(cdktf.stringToTerraform, false)(this._notifyUsers),
      notify_triggers: cdktf.listMapper(cdktf.numberToTerraform, false)(this._notifyTriggers),
      suspend_trigger: cdktf.numberToTerraform(this._suspendTrigger),
      suspend_immediate_trigger: cdktf.numberToTerraform(this._suspendImmediateTrigger),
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
      credit_quota: {
        value: cdktf.numberToHclTerraform(this._creditQuota),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      frequency: {
        value: cdktf.stringToHclTerraform(this._frequency),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      start_timestamp: {
        value: cdktf.stringToHclTerraform(this._startTimestamp),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      end_timestamp: {
        value: cdktf.stringToHclTerraform(this._endTimestamp),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      notify_users: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._notifyUsers),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      notify_triggers: {
        value: cdktf.listMapperHcl(cdktf.numberToHclTerraform, false)(this._notifyTriggers),
        isBlock: false,
        type: "list",
        storageClassType: "numberList",
      },
      suspend_trigger: {
        value: cdktf.numberToHclTerraform(this._suspendTrigger),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      suspend_immediate_trigger: {
        value: cdktf.numberToHclTerraform(this._suspendImmediateTrigger),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
    };

    // remove undefined attributes
    return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined ))
  }
}
