// Generated from the resource declarations by `make generate`. Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface TableConstraintConfig extends cdktf.TerraformMetaArguments {
  /**
  * The fully qualified name of the table.
  */
  readonly table: string;
  /**
  * The constraint's name, which is case-sensitive.
  */
  readonly name: string;
  /**
  * The kind of key. A primary key is a `Table`'s `primaryKey`. One of `UNIQUE`, `FOREIGN KEY`, in any case.
  */
  readonly type: string;
  /**
  * The names of the key's columns, in order.
  */
  readonly columns: string[];
  /**
  * For a foreign key, the key that it refers to.
  */
  readonly references?: TableConstraintReferences;
  /**
  * Lets the optimizer trust the key. If rows break it, queries can give wrong results. The default is `false`.
  */
  readonly rely?: boolean | cdktf.IResolvable;
  /**
  * A comment on the constraint.
  */
  readonly comment?: string;
  /**
  * MATCH, for compatibility with other databases. The default is `"FULL"`. One of `FULL`, `SIMPLE`, `PARTIAL`, in any case.
  */
  readonly match?: string;
  /**
  * ON UPDATE, for compatibility with other databases. The default is `"NO ACTION"`. One of `NO ACTION`, `CASCADE`, `SET NULL`, `SET DEFAULT`, `RESTRICT`, in any case.
  */
  readonly onUpdate?: string;
  /**
  * ON DELETE, for compatibility with other databases. The default is `"NO ACTION"`. One of `NO ACTION`, `CASCADE`, `SET NULL`, `SET DEFAULT`, `RESTRICT`, in any case.
  */
  readonly onDelete?: string;
  /**
  * ENFORCED or NOT ENFORCED, for compatibility with other databases. The default is `false`.
  */
  readonly enforced?: boolean | cdktf.IResolvable;
  /**
  * DEFERRABLE or NOT DEFERRABLE, for compatibility with other databases. The default is `true`.
  */
  readonly deferrable?: boolean | cdktf.IResolvable;
  /**
  * INITIALLY, for compatibility with other databases. The default is `"DEFERRED"`. One of `DEFERRED`, `IMMEDIATE`, in any case.
  */
  readonly initially?: string;
  /**
  * ENABLE or DISABLE, for compatibility with other databases. The default is `false`.
  */
  readonly enable?: boolean | cdktf.IResolvable;
  /**
  * VALIDATE or NOVALIDATE, for compatibility with other databases. The default is `false`.
  */
  readonly validate?: boolean | cdktf.IResolvable;
}
export interface TableConstraintReferences {
  /**
  * The fully qualified name of the table.
  */
  readonly table: string;
  /**
  * The columns of its primary key or of a unique key, in that key's order.
  */
  readonly columns: string[];
}

export function tableConstraintReferencesToTerraform(struct?: TableConstraintReferences | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    table: cdktf.stringToTerraform(struct!.table),
    columns: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.columns),
  }
}


export function tableConstraintReferencesToHclTerraform(struct?: TableConstraintReferences | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    table: {
      value: cdktf.stringToHclTerraform(struct!.table),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    columns: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.columns),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class TableConstraintReferencesOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): TableConstraintReferences | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._table !== undefined) {
      hasAnyValues = true;
      internalValueResult.table = this._table;
    }
    if (this._columns !== undefined) {
      hasAnyValues = true;
      internalValueResult.columns = this._columns;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: TableConstraintReferences | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._table = undefined;
      this._columns = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._table = value.table;
      this._columns = value.columns;
    }
  }

  // table - computed: false, optional: false, required: true
  private _table?: string; 
  public get table() {
    return this.getStringAttribute('table');
  }
  public set table(value: string) {
    this._table = value;
  }
  // Temporarily expose input value. Use with caution.
  public get tableInput() {
    return this._table;
  }

  // columns - computed: false, optional: false, required: true
  private _columns?: string[]; 
  public get columns() {
    return this.getListAttribute('columns');
  }
  public set columns(value: string[]) {
    this._columns = value;
  }
  // Temporarily expose input value. Use with caution.
  public get columnsInput() {
    return this._columns;
  }
}

/**
* Represents a snowplan_table_constraint
*/
export class TableConstraint extends cdktf.TerraformResource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "snowplan_table_constraint";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a TableConstraint resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the TableConstraint to import
  * @param importFromId The id of the existing TableConstraint that should be imported.
  * @param provider? Optional instance of the provider where the TableConstraint to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "snowplan_table_constraint", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new snowplan_table_constraint Resource
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options TableConstraintConfig
  */
  public constructor(scope: Construct, id: string, config: TableConstraintConfig) {
    super(scope, id, {
      terraformResourceType: 'snowplan_table_constraint',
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
    this._table = config.table;
    this._name = config.name;
    this._type = config.type;
    this._columns = config.columns;
    this._references.internalValue = config.references;
    this._rely = config.rely;
    this._comment = config.comment;
    this._match = config.match;
    this._onUpdate = config.onUpdate;
    this._onDelete = config.onDelete;
    this._enforced = config.enforced;
    this._deferrable = config.deferrable;
    this._initially = config.initially;
    this._enable = config.enable;
    this._validate = config.validate;
  }

  // ==========
  // ATTRIBUTES
  // ==========

  // table - computed: false, optional: false, required: true
  private _table?: string; 
  public get table() {
    return this.getStringAttribute('table');
  }
  public set table(value: string) {
    this._table = value;
  }
  // Temporarily expose input value. Use with caution.
  public get tableInput() {
    return this._table;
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

  // type - computed: false, optional: false, required: true
  private _type?: string; 
  public get type() {
    return this.getStringAttribute('type');
  }
  public set type(value: string) {
    this._type = value;
  }
  // Temporarily expose input value. Use with caution.
  public get typeInput() {
    return this._type;
  }

  // columns - computed: false, optional: false, required: true
  private _columns?: string[]; 
  public get columns() {
    return this.getListAttribute('columns');
  }
  public set columns(value: string[]) {
    this._columns = value;
  }
  // Temporarily expose input value. Use with caution.
  public get columnsInput() {
    return this._columns;
  }

  // references - computed: false, optional: true, required: false
  private _references = new TableConstraintReferencesOutputReference(this, "references");
  public get references() {
    return this._references;
  }
  public putReferences(value: TableConstraintReferences) {
    this._references.internalValue = value;
  }
  public resetReferences() {
    this._references.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get referencesInput() {
    return this._references.internalValue;
  }

  // rely - computed: false, optional: true, required: false
  private _rely?: boolean | cdktf.IResolvable; 
  public get rely() {
    return this.getBooleanAttribute('rely');
  }
  public set rely(value: boolean | cdktf.IResolvable) {
    this._rely = value;
  }
  public resetRely() {
    this._rely = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get relyInput() {
    return this._rely;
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

  // match - computed: false, optional: true, required: false
  private _match?: string; 
  public get match() {
    return this.getStringAttribute('match');
  }
  public set match(value: string) {
    this._match = value;
  }
  public resetMatch() {
    this._match = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get matchInput() {
    return this._match;
  }

  // on_update - computed: false, optional: true, required: false
  private _onUpdate?: string; 
  public get onUpdate() {
    return this.getStringAttribute('on_update');
  }
  public set onUpdate(value: string) {
    this._onUpdate = value;
  }
  public resetOnUpdate() {
    this._onUpdate = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get onUpdateInput() {
    return this._onUpdate;
  }

  // on_delete - computed: false, optional: true, required: false
  private _onDelete?: string; 
  public get onDelete() {
    return this.getStringAttribute('on_delete');
  }
  public set onDelete(value: string) {
    this._onDelete = value;
  }
  public resetOnDelete() {
    this._onDelete = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get onDeleteInput() {
    return this._onDelete;
  }

  // enforced - computed: false, optional: true, required: false
  private _enforced?: boolean | cdktf.IResolvable; 
  public get enforced() {
    return this.getBooleanAttribute('enforced');
  }
  public set enforced(value: boolean | cdktf.IResolvable) {
    this._enforced = value;
  }
  public resetEnforced() {
    this._enforced = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get enforcedInput() {
    return this._enforced;
  }

  // deferrable - computed: false, optional: true, required: false
  private _deferrable?: boolean | cdktf.IResolvable; 
  public get deferrable() {
    return this.getBooleanAttribute('deferrable');
  }
  public set deferrable(value: boolean | cdktf.IResolvable) {
    this._deferrable = value;
  }
  public resetDeferrable() {
    this._deferrable = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get deferrableInput() {
    return this._deferrable;
  }

  // initially - computed: false, optional: true, required: false
  private _initially?: string; 
  public get initially() {
    return this.getStringAttribute('initially');
  }
  public set initially(value: string) {
    this._initially = value;
  }
  public resetInitially() {
    this._initially = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get initiallyInput() {
    return this._initially;
  }

  // enable - computed: false, optional: true, required: false
  private _enable?: boolean | cdktf.IResolvable; 
  public get enable() {
    return this.getBooleanAttribute('enable');
  }
  public set enable(value: boolean | cdktf.IResolvable) {
    this._enable = value;
  }
  public resetEnable() {
    this._enable = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get enableInput() {
    return this._enable;
  }

  // validate - computed: false, optional: true, required: false
  private _validate?: boolean | cdktf.IResolvable; 
  public get validate() {
    return this.getBooleanAttribute('validate');
  }
  public set validate(value: boolean | cdktf.IResolvable) {
    this._validate = value;
  }
  public resetValidate() {
    this._validate = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get validateInput() {
    return this._validate;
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
      table: cdktf.stringToTerraform(this._table),
      name: cdktf.stringToTerraform(this._name),
      type: cdktf.stringToTerraform(this._type),
      columns: cdktf.listMapper(cdktf.stringToTerraform, false)(this._columns),
      references: tableConstraintReferencesToTerraform(this._references.internalValue),
      rely: cdktf.booleanToTerraform(this._rely),
      comment: cdktf.stringToTerraform(this._comment),
      match: cdktf.stringToTerraform(this._match),
      on_update: cdktf.stringToTerraform(this._onUpdate),
      on_delete: cdktf.stringToTerraform(this._onDelete),
      enforced: cdktf.booleanToTerraform(this._enforced),
      deferrable: cdktf.booleanToTerraform(this._deferrable),
      initially: cdktf.stringToTerraform(this._initially),
      enable: cdktf.booleanToTerraform(this._enable),
      validate: cdktf.booleanToTerraform(this._validate),
    };
  }

  protected synthesizeHclAttributes(): { [name: string]: any } {
    const attrs = {
      table: {
        value: cdktf.stringToHclTerraform(this._table),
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
      type: {
        value: cdktf.stringToHclTerraform(this._type),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      columns: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._columns),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      references: {
        value: tableConstraintReferencesToHclTerraform(this._references.internalValue),
        isBlock: true,
        type: "struct",
        storageClassType: "TableConstraintReferences",
      },
      rely: {
        value: cdktf.booleanToHclTerraform(this._rely),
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
      match: {
        value: cdktf.stringToHclTerraform(this._match),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      on_update: {
        value: cdktf.stringToHclTerraform(this._onUpdate),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      on_delete: {
        value: cdktf.stringToHclTerraform(this._onDelete),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      enforced: {
        value: cdktf.booleanToHclTerraform(this._enforced),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      deferrable: {
        value: cdktf.booleanToHclTerraform(this._deferrable),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      initially: {
        value: cdktf.stringToHclTerraform(this._initially),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      enable: {
        value: cdktf.booleanToHclTerraform(this._enable),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      validate: {
        value: cdktf.booleanToHclTerraform(this._validate),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
    };

    // remove undefined attributes
    return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined ))
  }
}
