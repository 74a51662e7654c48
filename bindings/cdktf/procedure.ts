// Generated from the resource declarations by `make generate`. Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface ProcedureConfig extends cdktf.TerraformMetaArguments {
  /**
  * The database that holds the procedure.
  */
  readonly database: string;
  /**
  * The schema that holds the procedure.
  */
  readonly schema: string;
  /**
  * The procedure's name, which is case-sensitive.
  */
  readonly name: string;
  /**
  * Whether the definition is hidden from roles that do not own it. The default is `false`.
  */
  readonly secure?: boolean | cdktf.IResolvable;
  /**
  * The arguments, in order. Their base types are part of the id and of `fully_qualified_name`.
  */
  readonly arguments?: ProcedureArguments[] | cdktf.IResolvable;
  /**
  * A data type, or `TABLE (name type, …)`.
  */
  readonly returnType: string;
  /**
  * Whether the result may be NULL. The default is `true`.
  */
  readonly returnNullAllowed?: boolean | cdktf.IResolvable;
  /**
  * The language of the body or handler. The default is `"SQL"`. One of `SQL`, `JAVASCRIPT`, `PYTHON`, `JAVA`, `SCALA`, in any case.
  */
  readonly language?: string;
  /**
  * Whether a call with a NULL argument runs the code. The default is `"CALLED ON NULL INPUT"`. One of `CALLED ON NULL INPUT`, `RETURNS NULL ON NULL INPUT`, in any case.
  */
  readonly nullInputBehavior?: string;
  /**
  * Whether equal arguments may give different results. The default is `"VOLATILE"`. One of `VOLATILE`, `IMMUTABLE`, in any case.
  */
  readonly volatility?: string;
  /**
  * The version of Python, Java or Scala. Only a Java function may leave it out.
  */
  readonly runtimeVersion?: string;
  /**
  * Where Python packages come from, such as `SNOWFLAKE.SNOWPARK.PYPI_SHARED_REPOSITORY`.
  */
  readonly artifactRepository?: string;
  /**
  * The processor that the Python packages are built for. One of `x86`, in any case.
  */
  readonly architecture?: string;
  /**
  * The packages that the handler needs, such as `numpy==2.2.2` or `com.snowflake:snowpark:latest`.
  */
  readonly packages?: string[];
  /**
  * Staged files that the handler needs, each as `@<database>.<schema>.<stage>/<path>` or `@~/<path>`.
  */
  readonly imports?: string[];
  /**
  * The function, method or class to call, in the body or among the imports.
  */
  readonly handler?: string;
  /**
  * The integrations through which the handler may reach the network.
  */
  readonly externalAccessIntegrations?: string[];
  /**
  * The secrets that the handler may read, by the name that it asks for. The default is `{}`.
  */
  readonly secrets?: { [key: string]: string };
  /**
  * Where Snowflake writes the JAR that it compiles from a Java or Scala body. It never overwrites one.
  */
  readonly targetPath?: string;
  /**
  * A comment on the object.
  */
  readonly comment?: string;
  /**
  * Whose privileges the procedure runs with. The default is `"OWNER"`. One of `OWNER`, `CALLER`, `RESTRICTED CALLER`, in any case.
  */
  readonly executeAs?: string;
  /**
  * The code, without quotes around it. In SQL, a Snowflake Scripting block. Python, Java and Scala may have theirs in `imports` instead.
  */
  readonly body?: string;
  /**
  * The least severe log message that reaches the event table. One of `TRACE`, `DEBUG`, `INFO`, `WARN`, `ERROR`, `FATAL`, `OFF`, in any case.
  */
  readonly logLevel?: string;
  /**
  * The least severe event that reaches the event table. One of `TRACE`, `DEBUG`, `INFO`, `WARN`, `ERROR`, `FATAL`, `OFF`, in any case.
  */
  readonly logEventLevel?: string;
  /**
  * Whether metrics reach the event table. One of `ALL`, `NONE`, in any case.
  */
  readonly metricLevel?: string;
  /**
  * Which trace events reach the event table. One of `ALWAYS`, `ON_EVENT`, `PROPAGATE`, `OFF`, in any case.
  */
  readonly traceLevel?: string;
  /**
  * Whether what handlers write to standard output and error is logged.
  */
  readonly enableConsoleOutput?: boolean | cdktf.IResolvable;
  /**
  * What a SQL procedure sends to the event table without being told to. One of `LOGGING`, `TRACING`, `ALL`, `OFF`, in any case.
  */
  readonly autoEventLogging?: string;
}
export interface ProcedureArguments {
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

export function procedureArgumentsToTerraform(struct?: ProcedureArguments | cdktf.IResolvable): any {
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


export function procedureArgumentsToHclTerraform(struct?: ProcedureArguments | cdktf.IResolvable): any {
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

export class ProcedureArgumentsOutputReference extends cdktf.ComplexObject {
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

  public get internalValue(): ProcedureArguments | cdktf.IResolvable | undefined {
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

  public set internalValue(value: ProcedureArguments | cdktf.IResolvable | undefined) {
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

export class ProcedureArgumentsList extends cdktf.ComplexList {
  public internalValue? : ProcedureArguments[] | cdktf.IResolvable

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
  public get(index: number): ProcedureArgumentsOutputReference {
    return new ProcedureArgumentsOutputReference(this.terraformResource, this.terraformAttribute, index, this.wrapsSet);
  }
}

/**
* Represents a snowplan_procedure
*/
export class Procedure extends cdktf.TerraformResource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "snowplan_procedure";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a Procedure resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the Procedure to import
  * @param importFromId The id of the existing Procedure that should be imported.
  * @param provider? Optional instance of the provider where the Procedure to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "snowplan_procedure", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new snowplan_procedure Resource
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options ProcedureConfig
  */
  public constructor(scope: Construct, id: string, config: ProcedureConfig) {
    super(scope, id, {
      terraformResourceType: 'snowplan_procedure',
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
    this._language = config.language;
    this._nullInputBehavior = config.nullInputBehavior;
    this._volatility = config.volatility;
    this._runtimeVersion = config.runtimeVersion;
    this._artifactRepository = config.artifactRepository;
    this._architecture = config.architecture;
    this._packages = config.packages;
    this._imports = config.imports;
    this._handler = config.handler;
    this._externalAccessIntegrations = config.externalAccessIntegrations;
    this._secrets = config.secrets;
    this._targetPath = config.targetPath;
    this._comment = config.comment;
    this._executeAs = config.executeAs;
    this._body = config.body;
    this._logLevel = config.logLevel;
    this._logEventLevel = config.logEventLevel;
    this._metricLevel = config.metricLevel;
    this._traceLevel = config.traceLevel;
    this._enableConsoleOutput = config.enableConsoleOutput;
    this._autoEventLogging = config.autoEventLogging;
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
  private _arguments = new ProcedureArgumentsList(this, "arguments", false);
  public get arguments() {
    return this._arguments;
  }
  public putArguments(value: ProcedureArguments[] | cdktf.IResolvable) {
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

  // language - computed: false, optional: true, required: false
  private _language?: string; 
  public get language() {
    return this.getStringAttribute('language');
  }
  public set language(value: string) {
    this._language = value;
  }
  public resetLanguage() {
    this._language = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get languageInput() {
    return this._language;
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

  // runtime_version - computed: false, optional: true, required: false
  private _runtimeVersion?: string; 
  public get runtimeVersion() {
    return this.getStringAttribute('runtime_version');
  }
  public set runtimeVersion(value: string) {
    this._runtimeVersion = value;
  }
  public resetRuntimeVersion() {
    this._runtimeVersion = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get runtimeVersionInput() {
    return this._runtimeVersion;
  }

  // artifact_repository - computed: false, optional: true, required: false
  private _artifactRepository?: string; 
  public get artifactRepository() {
    return this.getStringAttribute('artifact_repository');
  }
  public set artifactRepository(value: string) {
    this._artifactRepository = value;
  }
  public resetArtifactRepository() {
    this._artifactRepository = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get artifactRepositoryInput() {
    return this._artifactRepository;
  }

  // architecture - computed: false, optional: true, required: false
  private _architecture?: string; 
  public get architecture() {
    return this.getStringAttribute('architecture');
  }
  public set architecture(value: string) {
    this._architecture = value;
  }
  public resetArchitecture() {
    this._architecture = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get architectureInput() {
    return this._architecture;
  }

  // packages - computed: false, optional: true, required: false
  private _packages?: string[]; 
  public get packages() {
    return this.getListAttribute('packages');
  }
  public set packages(value: string[]) {
    this._packages = value;
  }
  public resetPackages() {
    this._packages = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get packagesInput() {
    return this._packages;
  }

  // imports - computed: false, optional: true, required: false
  private _imports?: string[]; 
  public get imports() {
    return this.getListAttribute('imports');
  }
  public set imports(value: string[]) {
    this._imports = value;
  }
  public resetImports() {
    this._imports = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get importsInput() {
    return this._imports;
  }

  // handler - computed: false, optional: true, required: false
  private _handler?: string; 
  public get handler() {
    return this.getStringAttribute('handler');
  }
  public set handler(value: string) {
    this._handler = value;
  }
  public resetHandler() {
    this._handler = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get handlerInput() {
    return this._handler;
  }

  // external_access_integrations - computed: false, optional: true, required: false
  private _externalAccessIntegrations?: string[]; 
  public get externalAccessIntegrations() {
    return this.getListAttribute('external_access_integrations');
  }
  public set externalAccessIntegrations(value: string[]) {
    this._externalAccessIntegrations = value;
  }
  public resetExternalAccessIntegrations() {
    this._externalAccessIntegrations = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get externalAccessIntegrationsInput() {
    return this._externalAccessIntegrations;
  }

  // secrets - computed: false, optional: true, required: false
  private _secrets?: { [key: string]: string }; 
  public get secrets() {
    return this.getStringMapAttribute('secrets');
  }
  public set secrets(value: { [key: string]: string }) {
    this._secrets = value;
  }
  public resetSecrets() {
    this._secrets = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get secretsInput() {
    return this._secrets;
  }

  // target_path - computed: false, optional: true, required: false
  private _targetPath?: string; 
  public get targetPath() {
    return this.getStringAttribute('target_path');
  }
  public set targetPath(value: string) {
    this._targetPath = value;
  }
  public resetTargetPath() {
    this._targetPath = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get targetPathInput() {
    return this._targetPath;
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

  // execute_as - computed: false, optional: true, required: false
  private _executeAs?: string; 
  public get executeAs() {
    return this.getStringAttribute('execute_as');
  }
  public set executeAs(value: string) {
    this._executeAs = value;
  }
  public resetExecuteAs() {
    this._executeAs = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get executeAsInput() {
    return this._executeAs;
  }

  // body - computed: false, optional: true, required: false
  private _body?: string; 
  public get body() {
    return this.getStringAttribute('body');
  }
  public set body(value: string) {
    this._body = value;
  }
  public resetBody() {
    this._body = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get bodyInput() {
    return this._body;
  }

  // log_level - computed: false, optional: true, required: false
  private _logLevel?: string; 
  public get logLevel() {
    return this.getStringAttribute('log_level');
  }
  public set logLevel(value: string) {
    this._logLevel = value;
  }
  public resetLogLevel() {
    this._logLevel = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get logLevelInput() {
    return this._logLevel;
  }

  // log_event_level - computed: false, optional: true, required: false
  private _logEventLevel?: string; 
  public get logEventLevel() {
    return this.getStringAttribute('log_event_level');
  }
  public set logEventLevel(value: string) {
    this._logEventLevel = value;
  }
  public resetLogEventLevel() {
    this._logEventLevel = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get logEventLevelInput() {
    return this._logEventLevel;
  }

  // metric_level - computed: false, optional: true, required: false
  private _metricLevel?: string; 
  public get metricLevel() {
    return this.getStringAttribute('metric_level');
  }
  public set metricLevel(value: string) {
    this._metricLevel = value;
  }
  public resetMetricLevel() {
    this._metricLevel = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get metricLevelInput() {
    return this._metricLevel;
  }

  // trace_level - computed: false, optional: true, required: false
  private _traceLevel?: string; 
  public get traceLevel() {
    return this.getStringAttribute('trace_level');
  }
  public set traceLevel(value: string) {
    this._traceLevel = value;
  }
  public resetTraceLevel() {
    this._traceLevel = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get traceLevelInput() {
    return this._traceLevel;
  }

  // enable_console_output - computed: false, optional: true, required: false
  private _enableConsoleOutput?: boolean | cdktf.IResolvable; 
  public get enableConsoleOutput() {
    return this.getBooleanAttribute('enable_console_output');
  }
  public set enableConsoleOutput(value: boolean | cdktf.IResolvable) {
    this._enableConsoleOutput = value;
  }
  public resetEnableConsoleOutput() {
    this._enableConsoleOutput = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get enableConsoleOutputInput() {
    return this._enableConsoleOutput;
  }

  // auto_event_logging - computed: false, optional: true, required: false
  private _autoEventLogging?: string; 
  public get autoEventLogging() {
    return this.getStringAttribute('auto_event_logging');
  }
  public set autoEventLogging(value: string) {
    this._autoEventLogging = value;
  }
  public resetAutoEventLogging() {
    this._autoEventLogging = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get autoEventLoggingInput() {
    return this._autoEventLogging;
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
      arguments: cdktf.listMapper(procedureArgumentsToTerraform, false)(this._arguments.internalValue),
      return_type: cdktf.stringToTerraform(this._returnType),
      return_null_allowed: cdktf.booleanToTerraform(this._returnNullAllowed),
      language: cdktf.stringToTerraform(this._language),
      null_input_behavior: cdktf.stringToTerraform(this._nullInputBehavior),
      volatility: cdktf.stringToTerraform(this._volatility),
      runtime_version: cdktf.stringToTerraform(this._runtimeVersion),
      artifact_repository: cdktf.stringToTerraform(this._artifactRepository),
      architecture: cdktf.stringToTerraform(this._architecture),
      packages: cdktf.listMapper(cdktf.stringToTerraform, false)(this._packages),
      imports: cdktf.listMapper(cdktf.stringToTerraform, false)(this._imports),
      handler: cdktf.stringToTerraform(this._handler),
      external_access_integrations: cdktf.listMapper(cdktf.stringToTerraform, false)(this._externalAccessIntegrations),
      secrets: cdktf.hashMapper(cdktf.stringToTerraform)(this._secrets),
      target_path: cdktf.stringToTerraform(this._targetPath),
      comment: cdktf.stringToTerraform(this._comment),
      execute_as: cdktf.stringToTerraform(this._executeAs),
      body: cdktf.stringToTerraform(this._body),
      log_level: cdktf.stringToTerraform(this._logLevel),
      log_event_level: cdktf.stringToTerraform(this._logEventLevel),
      metric_level: cdktf.stringToTerraform(this._metricLevel),
      trace_level: cdktf.stringToTerraform(this._traceLevel),
      enable_console_output: cdktf.booleanToTerraform(this._enableConsoleOutput),
      auto_event_logging: cdktf.stringToTerraform(this._autoEventLogging),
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
        value: cdktf.listMapperHcl(procedureArgumentsToHclTerraform, false)(this._arguments.internalValue),
        isBlock: true,
        type: "list",
        storageClassType: "ProcedureArgumentsList",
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
      language: {
        value: cdktf.stringToHclTerraform(this._language),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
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
      runtime_version: {
        value: cdktf.stringToHclTerraform(this._runtimeVersion),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      artifact_repository: {
        value: cdktf.stringToHclTerraform(this._artifactRepository),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      architecture: {
        value: cdktf.stringToHclTerraform(this._architecture),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      packages: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._packages),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      imports: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._imports),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      handler: {
        value: cdktf.stringToHclTerraform(this._handler),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      external_access_integrations: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._externalAccessIntegrations),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      secrets: {
        value: cdktf.hashMapperHcl(cdktf.stringToHclTerraform)(this._secrets),
        isBlock: false,
        type: "map",
        storageClassType: "stringMap",
      },
      target_path: {
        value: cdktf.stringToHclTerraform(this._targetPath),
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
      execute_as: {
        value: cdktf.stringToHclTerraform(this._executeAs),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      body: {
        value: cdktf.stringToHclTerraform(this._body),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      log_level: {
        value: cdktf.stringToHclTerraform(this._logLevel),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      log_event_level: {
        value: cdktf.stringToHclTerraform(this._logEventLevel),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      metric_level: {
        value: cdktf.stringToHclTerraform(this._metricLevel),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      trace_level: {
        value: cdktf.stringToHclTerraform(this._traceLevel),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      enable_console_output: {
        value: cdktf.booleanToHclTerraform(this._enableConsoleOutput),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      auto_event_logging: {
        value: cdktf.stringToHclTerraform(this._autoEventLogging),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
    };

    // remove undefined attributes
    return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined ))
  }
}
