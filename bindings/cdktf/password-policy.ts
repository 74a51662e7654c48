// Generated from the resource declarations by `make generate`. Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface PasswordPolicyConfig extends cdktf.TerraformMetaArguments {
  /**
  * The database that holds the password policy.
  */
  readonly database: string;
  /**
  * The schema that holds the password policy.
  */
  readonly schema: string;
  /**
  * The password policy's name, which is case-sensitive.
  */
  readonly name: string;
  /**
  * The fewest characters in a password. The default is `14`. From 8 to 256.
  */
  readonly minLength?: number;
  /**
  * The most characters in a password. The default is `256`. From 8 to 256.
  */
  readonly maxLength?: number;
  /**
  * The fewest upper-case letters. The default is `1`. From 0 to 256.
  */
  readonly minUpperCaseChars?: number;
  /**
  * The fewest lower-case letters. The default is `1`. From 0 to 256.
  */
  readonly minLowerCaseChars?: number;
  /**
  * The fewest digits. The default is `1`. From 0 to 256.
  */
  readonly minNumericChars?: number;
  /**
  * The fewest special characters. The default is `0`. From 0 to 256.
  */
  readonly minSpecialChars?: number;
  /**
  * How many days must pass before a new password can be changed. The default is `0`. From 0 to 999.
  */
  readonly minAgeDays?: number;
  /**
  * After how many days a password expires; 0 is never. The default is `90`. From 0 to 999.
  */
  readonly maxAgeDays?: number;
  /**
  * How many wrong passwords lock the user. The default is `5`. From 1 to 10.
  */
  readonly maxRetries?: number;
  /**
  * How many minutes the user stays locked. The default is `15`. From 1 to 999.
  */
  readonly lockoutTimeMins?: number;
  /**
  * How many earlier passwords cannot be used again. The default is `5`. From 0 to 24.
  */
  readonly history?: number;
  /**
  * A comment on the object.
  */
  readonly comment?: string;
}

/**
* Represents a snowplan_password_policy
*/
export class PasswordPolicy extends cdktf.TerraformResource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "snowplan_password_policy";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a PasswordPolicy resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the PasswordPolicy to import
  * @param importFromId The id of the existing PasswordPolicy that should be imported.
  * @param provider? Optional instance of the provider where the PasswordPolicy to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "snowplan_password_policy", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new snowplan_password_policy Resource
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options PasswordPolicyConfig
  */
  public constructor(scope: Construct, id: string, config: PasswordPolicyConfig) {
    super(scope, id, {
      terraformResourceType: 'snowplan_password_policy',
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
    this._minLength = config.minLength;
    this._maxLength = config.maxLength;
    this._minUpperCaseChars = config.minUpperCaseChars;
    this._minLowerCaseChars = config.minLowerCaseChars;
    this._minNumericChars = config.minNumericChars;
    this._minSpecialChars = config.minSpecialChars;
    this._minAgeDays = config.minAgeDays;
    this._maxAgeDays = config.maxAgeDays;
    this._maxRetries = config.maxRetries;
    this._lockoutTimeMins = config.lockoutTimeMins;
    this._history = config.history;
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

  // min_length - computed: false, optional: true, required: false
  private _minLength?: number; 
  public get minLength() {
    return this.getNumberAttribute('min_length');
  }
  public set minLength(value: number) {
    this._minLength = value;
  }
  public resetMinLength() {
    this._minLength = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get minLengthInput() {
    return this._minLength;
  }

  // max_length - computed: false, optional: true, required: false
  private _maxLength?: number; 
  public get maxLength() {
    return this.getNumberAttribute('max_length');
  }
  public set maxLength(value: number) {
    this._maxLength = value;
  }
  public resetMaxLength() {
    this._maxLength = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxLengthInput() {
    return this._maxLength;
  }

  // min_upper_case_chars - computed: false, optional: true, required: false
  private _minUpperCaseChars?: number; 
  public get minUpperCaseChars() {
    return this.getNumberAttribute('min_upper_case_chars');
  }
  public set minUpperCaseChars(value: number) {
    this._minUpperCaseChars = value;
  }
  public resetMinUpperCaseChars() {
    this._minUpperCaseChars = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get minUpperCaseCharsInput() {
    return this._minUpperCaseChars;
  }

  // min_lower_case_chars - computed: false, optional: true, required: false
  private _minLowerCaseChars?: number; 
  public get minLowerCaseChars() {
    return this.getNumberAttribute('min_lower_case_chars');
  }
  public set minLowerCaseChars(value: number) {
    this._minLowerCaseChars = value;
  }
  public resetMinLowerCaseChars() {
    this._minLowerCaseChars = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get minLowerCaseCharsInput() {
    return this._minLowerCaseChars;
  }

  // min_numeric_chars - computed: false, optional: true, required: false
  private _minNumericChars?: number; 
  public get minNumericChars() {
    return this.getNumberAttribute('min_numeric_chars');
  }
  public set minNumericChars(value: number) {
    this._minNumericChars = value;
  }
  public resetMinNumericChars() {
    this._minNumericChars = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get minNumericCharsInput() {
    return this._minNumericChars;
  }

  // min_special_chars - computed: false, optional: true, required: false
  private _minSpecialChars?: number; 
  public get minSpecialChars() {
    return this.getNumberAttribute('min_special_chars');
  }
  public set minSpecialChars(value: number) {
    this._minSpecialChars = value;
  }
  public resetMinSpecialChars() {
    this._minSpecialChars = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get minSpecialCharsInput() {
    return this._minSpecialChars;
  }

  // min_age_days - computed: false, optional: true, required: false
  private _minAgeDays?: number; 
  public get minAgeDays() {
    return this.getNumberAttribute('min_age_days');
  }
  public set minAgeDays(value: number) {
    this._minAgeDays = value;
  }
  public resetMinAgeDays() {
    this._minAgeDays = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get minAgeDaysInput() {
    return this._minAgeDays;
  }

  // max_age_days - computed: false, optional: true, required: false
  private _maxAgeDays?: number; 
  public get maxAgeDays() {
    return this.getNumberAttribute('max_age_days');
  }
  public set maxAgeDays(value: number) {
    this._maxAgeDays = value;
  }
  public resetMaxAgeDays() {
    this._maxAgeDays = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxAgeDaysInput() {
    return this._maxAgeDays;
  }

  // max_retries - computed: false, optional: true, required: false
  private _maxRetries?: number; 
  public get maxRetries() {
    return this.getNumberAttribute('max_retries');
  }
  public set maxRetries(value: number) {
    this._maxRetries = value;
  }
  public resetMaxRetries() {
    this._maxRetries = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxRetriesInput() {
    return this._maxRetries;
  }

  // lockout_time_mins - computed: false, optional: true, required: false
  private _lockoutTimeMins?: number; 
  public get lockoutTimeMins() {
    return this.getNumberAttribute('lockout_time_mins');
  }
  public set lockoutTimeMins(value: number) {
    this._lockoutTimeMins = value;
  }
  public resetLockoutTimeMins() {
    this._lockoutTimeMins = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get lockoutTimeMinsInput() {
    return this._lockoutTimeMins;
  }

  // history - computed: false, optional: true, required: false
  private _history?: number; 
  public get history() {
    return this.getNumberAttribute('history');
  }
  public set history(value: number) {
    this._history = value;
  }
  public resetHistory() {
    this._history = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get historyInput() {
    return this._history;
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
      min_length: cdktf.numberToTerraform(this._minLength),
      max_length: cdktf.numberToTerraform(this._maxLength),
      min_upper_case_chars: cdktf.numberToTerraform(this._minUpperCaseChars),
      min_lower_case_chars: cdktf.numberToTerraform(this._minLowerCaseChars),
      min_numeric_chars: cdktf.numberToTerraform(this._minNumericChars),
      min_special_chars: cdktf.numberToTerraform(this._minSpecialChars),
      min_age_days: cdktf.numberToTerraform(this._minAgeDays),
      max_age_days: cdktf.numberToTerraform(this._maxAgeDays),
      max_retries: cdktf.numberToTerraform(this._maxRetries),
      lockout_time_mins: cdktf.numberToTerraform(this._lockoutTimeMins),
      history: cdktf.numberToTerraform(this._history),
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
      min_length: {
        value: cdktf.numberToHclTerraform(this._minLength),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      max_length: {
        value: cdktf.numberToHclTerraform(this._maxLength),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      min_upper_case_chars: {
        value: cdktf.numberToHclTerraform(this._minUpperCaseChars),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      min_lower_case_chars: {
        value: cdktf.numberToHclTerraform(this._minLowerCaseChars),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      min_numeric_chars: {
        value: cdktf.numberToHclTerraform(this._minNumericChars),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      min_special_chars: {
        value: cdktf.numberToHclTerraform(this._minSpecialChars),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      min_age_days: {
        value: cdktf.numberToHclTerraform(this._minAgeDays),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      max_age_days: {
        value: cdktf.numberToHclTerraform(this._maxAgeDays),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      max_retries: {
        value: cdktf.numberToHclTerraform(this._maxRetries),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      lockout_time_mins: {
        value: cdktf.numberToHclTerraform(this._lockoutTimeMins),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      history: {
        value: cdktf.numberToHclTerraform(this._history),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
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
