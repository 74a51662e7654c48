// Generated from the resource declarations by `make generate`. Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface ExternalFunctionConfig extends cdktf.TerraformMetaArguments {
  /**
  * The database that holds the function.
  */
  readonly database: string;
  /**
  * The schema that holds the function.
  */
  readonly schema: string;
  /**
  * The function's name, which is case-sensitive.
  */
  readonly name: string;
  /**
  * Whether the definition is hidden from roles that do not own it. The default is `false`.
  */
  readonly secure?: boolean | cdktf.IResolvable;
  /**
  * The arguments, in order. Their base types are part of the id and of `fully_qualified_name`.
  */
  readonly arguments?: ExternalFunctionArguments[] | cdktf.IResolvable;
  /**
  * The data type of the result.
  */
  readonly returnType: string;
  /**
  * Whether the result may be NULL. The default is `true`.
  */
  readonly returnNullAllowed?: boolean | cdktf.IResolvable;
  /**
  * Whether a call with a NULL argument runs the code. The default is `"CALLED ON NULL INPUT"`. One of `CALLED ON NULL INPUT`, `RETURNS NULL ON NULL INPUT`, in any case.
  */
  readonly nullInputBehavior?: string;
  /**
  * Whether equal arguments may give different results. The default is `"VOLATILE"`. One of `VOLATILE`, `IMMUTABLE`, in any case.
  */
  readonly volatility?: string;
  /**
  * A comment on the object.
  */
  readonly comment?: string;
  /**
  * The integration that signs in to the proxy service.
  */
  readonly apiIntegration: string;
  /**
  * Headers for every request. Snowflake puts `sf-custom-` before each name. The default is `{}`.
  */
  readonly headers?: { [key: string]: string };
  /**
  * The context functions whose values are sent as headers. Each is one of `CURRENT_ACCOUNT`, `CURRENT_CLIENT`, `CURRENT_DATABASE`, `CURRENT_DATE`, `CURRENT_IP_ADDRESS`, `CURRENT_REGION`, `CURRENT_ROLE`, `CURRENT_SCHEMA`, `CURRENT_SCHEMAS`, `CURRENT_SESSION`, `CURRENT_STATEMENT`, `CURRENT_TIME`, `CURRENT_TIMESTAMP`, `CURRENT_TRANSACTION`, `CURRENT_USER`, `CURRENT_VERSION`, `CURRENT_WAREHOUSE`, `LAST_QUERY_ID`, `LAST_TRANSACTION`, `LOCALTIME`, `LOCALTIMESTAMP`, in any case.
  */
  readonly contextHeaders?: string[];
  /**
  * The most rows in one request.
  */
  readonly maxBatchRows?: number;
  /**
  * How requests and responses are compressed. The default is `"AUTO"`. One of `AUTO`, `NONE`, `GZIP`, `DEFLATE`, in any case.
  */
  readonly compression?: string;
  /**
  * A JavaScript function that rewrites each request.
  */
  readonly requestTranslator?: string;
  /**
  * A JavaScript function that rewrites each response.
  */
  readonly responseTranslator?: string;
  /**
  * The address of the proxy service and resource. The API integration must allow it.
  */
  readonly url: string;
}
export interface ExternalFunctionArguments {
  /**
  * The name as the body has it. Case matters in JavaScript; elsewhere it matters only inside double quotes.
  */
  readonly name: string;
  /**
  * The data type. Another base type makes another overload; a size does not.
  */
  readonly type: string;
  /**
  * A SQL expression, such as `'EUR'`, that makes the argument optional.
  */
  readonly default?: string;
  /**
  * Whether a SQL procedure passes a value back through this argument.
  */
  readonly output?: boolean | cdktf.IResolvable;
}

export function externalFunctionArgumentsToTerraform(struct?: ExternalFunctionArguments | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    name: cdktf.stringToTerraform(struct!.name),
    type: cdktf.stringToTerraform(struct!.type),
    default: cdktf.stringToTerraform(struct!.default),
    output: cdktf.booleanToTerraform(struct!.output),
  }
}


export function externalFunctionArgumentsToHclTerraform(struct?: ExternalFunctionArguments | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    name: {
      value: cdktf.stringToHclTerraform(struct!.name),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    type: {
      value: cdktf.stringToHclTerraform(struct!.type),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    default: {
      value: cdktf.stringToHclTerraform(struct!.default),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    output: {
      value: cdktf.booleanToHclTerraform(struct!.output),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class ExternalFunctionArgumentsOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectIndex the index of this item in the list
  * @param complexObjectIsFromSet whether the list is wrapping a set (will add tolist() to be able to access an item via an index)
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectIndex: number, complexObjectIsFromSet: boolean) {
    super(terraformResource, terraformAttribute, complexObjectIsFromSet, complexObjectIndex);
  }

  public get internalValue(): ExternalFunctionArguments | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._name !== undefined) {
      hasAnyValues = true;
      internalValueResult.name = this._name;
    }
    if (this._type !== undefined) {
      hasAnyValues = true;
      internalValueResult.type = this._type;
    }
    if (this._default !== undefined) {
      hasAnyValues = true;
      internalValueResult.default = this._default;
    }
    if (this._output !== undefined) {
      hasAnyValues = true;
      internalValueResult.output = this._output;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: ExternalFunctionArguments | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._name = undefined;
      this._type = undefined;
      this._default = undefined;
      this._output = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._name = value.name;
      this._type = value.type;
      this._default = value.default;
      this._output = value.output;
    }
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

  // default - computed: false, optional: true, required: false
  private _default?: string; 
  public get default() {
    return this.getStringAttribute('default');
  }
  public set default(value: string) {
    this._default = value;
  }
  public resetDefault() {
    this._default = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get defaultInput() {
    return this._default;
  }

  // output - computed: false, optional: true, required: false
  private _output?: boolean | cdktf.IResolvable; 
  public get output() {
    return this.getBooleanAttribute('output');
  }
  public set output(value: boolean | cdktf.IResolvable) {
    this._output = value;
  }
  public resetOutput() {
    this._output = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get outputInput() {
    return this._output;
  }
}

export class ExternalFunctionArgumentsList extends cdktf.ComplexList {
  public internalValue? : ExternalFunctionArguments[] | cdktf.IResolvable

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param wrapsSet whether the list is wrapping a set (will add tolist() to be able to access an item via an index)
  */
  constructor(protected terraformResource: cdktf.IInterpolatingParent, protected terraformAttribute: string, protected wrapsSet: boolean) {
    super(terraformResource, terraformAttribute, wrapsSet)
  }

  /**
  * @param index the index of the item to return
  */
  public get(index: number): ExternalFunctionArgumentsOutputReference {
    return new ExternalFunctionArgumentsOutputReference(this.terraformResource, this.terraformAttribute, index, this.wrapsSet);
  }
}

/**
* Represents a snowplan_external_function
*/
export class ExternalFunction extends cdktf.TerraformResource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "snowplan_external_function";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a ExternalFunction resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the ExternalFunction to import
  * @param importFromId The id of the existing ExternalFunction that should be imported.
  * @param provider? Optional instance of the provider where the ExternalFunction to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "snowplan_external_function", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new snowplan_external_function Resource
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options ExternalFunctionConfig
  */
  public constructor(scope: Construct, id: string, config: ExternalFunctionConfig) {
    super(scope, id, {
      terraformResourceType: 'snowplan_external_function',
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
    this._secure = config.secure;
    this._arguments.internalValue = config.arguments;
    this._returnType = config.returnType;
    this._returnNullAllowed = config.returnNullAllowed;
    this._nullInputBehavior = config.nullInputBehavior;
    this._volatility = config.volatility;
    this._comment = config.comment;
    this._apiIntegration = config.apiIntegration;
    this._headers = config.headers;
    this._contextHeaders = config.contextHeaders;
    this._maxBatchRows = config.maxBatchRows;
    this._compression = config.compression;
    this._requestTranslator = config.requestTranslator;
    this._responseTranslator = config.responseTranslator;
    this._url = config.url;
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

  // secure - computed: false, optional: true, required: false
  private _secure?: boolean | cdktf.IResolvable; 
  public get secure() {
    return this.getBooleanAttribute('secure');
  }
  public set secure(value: boolean | cdktf.IResolvable) {
    this._secure = value;
  }
  public resetSecure() {
    this._secure = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get secureInput() {
    return this._secure;
  }

  // arguments - computed: false, optional: true, required: false
  private _arguments = new ExternalFunctionArgumentsList(this, "arguments", false);
  public get arguments() {
    return this._arguments;
  }
  public putArguments(value: ExternalFunctionArguments[] | cdktf.IResolvable) {
    this._arguments.internalValue = value;
  }
  public resetArguments() {
    this._arguments.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get argumentsInput() {
    return this._arguments.internalValue;
  }

  // return_type - computed: false, optional: false, required: true
  private _returnType?: string; 
  public get returnType() {
    return this.getStringAttribute('return_type');
  }
  public set returnType(value: string) {
    this._returnType = value;
  }
  // Temporarily expose input value. Use with caution.
  public get returnTypeInput() {
    return this._returnType;
  }

  // return_null_allowed - computed: false, optional: true, required: false
  private _returnNullAllowed?: boolean | cdktf.IResolvable; 
  public get returnNullAllowed() {
    return this.getBooleanAttribute('return_null_allowed');
  }
  public set returnNullAllowed(value: boolean | cdktf.IResolvable) {
    this._returnNullAllowed = value;
  }
  public resetReturnNullAllowed() {
    this._returnNullAllowed = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get returnNullAllowedInput() {
    return this._returnNullAllowed;
  }

  // null_input_behavior - computed: false, optional: true, required: false
  private _nullInputBehavior?: string; 
  public get nullInputBehavior() {
    return this.getStringAttribute('null_input_behavior');
  }
  public set nullInputBehavior(value: string) {
    this._nullInputBehavior = value;
  }
  public resetNullInputBehavior() {
    this._nullInputBehavior = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get nullInputBehaviorInput() {
    return this._nullInputBehavior;
  }

  // volatility - computed: false, optional: true, required: false
  private _volatility?: string; 
  public get volatility() {
    return this.getStringAttribute('volatility');
  }
  public set volatility(value: string) {
    this._volatility = value;
  }
  public resetVolatility() {
    this._volatility = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get volatilityInput() {
    return this._volatility;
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

  // api_integration - computed: false, optional: false, required: true
  private _apiIntegration?: string; 
  public get apiIntegration() {
    return this.getStringAttribute('api_integration');
  }
  public set apiIntegration(value: string) {
    this._apiIntegration = value;
  }
  // Temporarily expose input value. Use with caution.
  public get apiIntegrationInput() {
    return this._apiIntegration;
  }

  // headers - computed: false, optional: true, required: false
  private _headers?: { [key: string]: string }; 
  public get headers() {
    return this.getStringMapAttribute('headers');
  }
  public set headers(value: { [key: string]: string }) {
    this._headers = value;
  }
  public resetHeaders() {
    this._headers = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get headersInput() {
    return this._headers;
  }

  // context_headers - computed: false, optional: true, required: false
  private _contextHeaders?: string[]; 
  public get contextHeaders() {
    return this.getListAttribute('context_headers');
  }
  public set contextHeaders(value: string[]) {
    this._contextHeaders = value;
  }
  public resetContextHeaders() {
    this._contextHeaders = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get contextHeadersInput() {
    return this._contextHeaders;
  }

  // max_batch_rows - computed: false, optional: true, required: false
  private _maxBatchRows?: number; 
  public get maxBatchRows() {
    return this.getNumberAttribute('max_batch_rows');
  }
  public set maxBatchRows(value: number) {
    this._maxBatchRows = value;
  }
  public resetMaxBatchRows() {
    this._maxBatchRows = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxBatchRowsInput() {
    return this._maxBatchRows;
  }

  // compression - computed: false, optional: true, required: false
  private _compression?: string; 
  public get compression() {
    return this.getStringAttribute('compression');
  }
  public set compression(value: string) {
    this._compression = value;
  }
  public resetCompression() {
    this._compression = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get compressionInput() {
    return this._compression;
  }

  // request_translator - computed: false, optional: true, required: false
  private _requestTranslator?: string; 
  public get requestTranslator() {
    return this.getStringAttribute('request_translator');
  }
  public set requestTranslator(value: string) {
    this._requestTranslator = value;
  }
  public resetRequestTranslator() {
    this._requestTranslator = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get requestTranslatorInput() {
    return this._requestTranslator;
  }

  // response_translator - computed: false, optional: true, required: false
  private _responseTranslator?: string; 
  public get responseTranslator() {
    return this.getStringAttribute('response_translator');
  }
  public set responseTranslator(value: string) {
    this._responseTranslator = value;
  }
  public resetResponseTranslator() {
    this._responseTranslator = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get responseTranslatorInput() {
    return this._responseTranslator;
  }

  // url - computed: false, optional: false, required: true
  private _url?: string; 
  public get url() {
    return this.getStringAttribute('url');
  }
  public set url(value: string) {
    this._url = value;
  }
  // Temporarily expose input value. Use with caution.
  public get urlInput() {
    return this._url;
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
      secure: cdktf.booleanToTerraform(this._secure),
      arguments: cdktf.listMapper(externalFunctionArgumentsToTerraform, false)(this._arguments.internalValue),
      return_type: cdktf.stringToTerraform(this._returnType),
      return_null_allowed: cdktf.booleanToTerraform(this._returnNullAllowed),
      null_input_behavior: cdktf.stringToTerraform(this._nullInputBehavior),
      volatility: cdktf.stringToTerraform(this._volatility),
      comment: cdktf.stringToTerraform(this._comment),
      api_integration: cdktf.stringToTerraform(this._apiIntegration),
      headers: cdktf.hashMapper(cdktf.stringToTerraform)(this._headers),
      context_headers: cdktf.listMapper(cdktf.stringToTerraform, false)(this._contextHeaders),
      max_batch_rows: cdktf.numberToTerraform(this._maxBatchRows),
      compression: cdktf.stringToTerraform(this._compression),
      request_translator: cdktf.stringToTerraform(this._requestTranslator),
      response_translator: cdktf.stringToTerraform(this._responseTranslator),
      url: cdktf.stringToTerraform(this._url),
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
      secure: {
        value: cdktf.booleanToHclTerraform(this._secure),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      arguments: {
        value: cdktf.listMapperHcl(externalFunctionArgumentsToHclTerraform, false)(this._arguments.internalValue),
        isBlock: true,
        type: "list",
        storageClassType: "ExternalFunctionArgumentsList",
      },
      return_type: {
        value: cdktf.stringToHclTerraform(this._returnType),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      return_null_allowed: {
        value: cdktf.booleanToHclTerraform(this._returnNullAllowed),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      null_input_behavior: {
        value: cdktf.stringToHclTerraform(this._nullInputBehavior),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      volatility: {
        value: cdktf.stringToHclTerraform(this._volatility),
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
      api_integration: {
        value: cdktf.stringToHclTerraform(this._apiIntegration),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      headers: {
        value: cdktf.hashMapperHcl(cdktf.stringToHclTerraform)(this._headers),
        isBlock: false,
        type: "map",
        storageClassType: "stringMap",
      },
      context_headers: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._contextHeaders),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      max_batch_rows: {
        value: cdktf.numberToHclTerraform(this._maxBatchRows),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      compression: {
        value: cdktf.stringToHclTerraform(this._compression),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      request_translator: {
        value: cdktf.stringToHclTerraform(this._requestTranslator),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      response_translator: {
        value: cdktf.stringToHclTerraform(this._responseTranslator),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      url: {
        value: cdktf.stringToHclTerraform(this._url),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
    };

    // remove undefined attributes
    return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined ))
  }
}
