// Generated from the resource declarations by `make generate`. Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface FileFormatConfig extends cdktf.TerraformMetaArguments {
  /**
  * The database that holds the file format.
  */
  readonly database: string;
  /**
  * The schema that holds the file format.
  */
  readonly schema: string;
  /**
  * The file format's name, which is case-sensitive.
  */
  readonly name: string;
  /**
  * The type of the files. One of `CSV`, `JSON`, `AVRO`, `ORC`, `PARQUET`, `XML`, in any case.
  */
  readonly type: string;
  /**
  * How the files are compressed. Parquet takes `LZO` and `SNAPPY`, and the other types the rest. Only for `CSV`, `JSON`, `AVRO`, `PARQUET`, `XML`. The default is `"AUTO"`. One of `AUTO`, `GZIP`, `BZ2`, `BROTLI`, `ZSTD`, `DEFLATE`, `RAW_DEFLATE`, `LZO`, `SNAPPY`, `NONE`, in any case.
  */
  readonly compression?: string;
  /**
  * What separates rows, or `NONE`. Escapes such as `\t`, `\036` and `0x1e` stand for their characters. Only for `CSV`. The default is `"\n"`.
  */
  readonly recordDelimiter?: string;
  /**
  * What separates fields, or `NONE`. Escapes such as `\t`, `\036` and `0x1e` stand for their characters. Only for `CSV`. The default is `","`.
  */
  readonly fieldDelimiter?: string;
  /**
  * Whether a record may span lines. Only for `CSV`, `JSON`. The default is `true`.
  */
  readonly multiLine?: boolean | cdktf.IResolvable;
  /**
  * The extension of unloaded files. Only for `CSV`, `JSON`. The default is `"NONE"`.
  */
  readonly fileExtension?: string;
  /**
  * Whether the first line names the columns. Only for `CSV`. The default is `false`.
  */
  readonly parseHeader?: boolean | cdktf.IResolvable;
  /**
  * How many lines to skip at the start of a file. Only for `CSV`. The default is `0`.
  */
  readonly skipHeader?: number;
  /**
  * Whether blank lines are skipped instead of failing the load. Only for `CSV`. The default is `false`.
  */
  readonly skipBlankLines?: boolean | cdktf.IResolvable;
  /**
  * The pattern in which dates are written. Only for `CSV`, `JSON`. The default is `"AUTO"`.
  */
  readonly dateFormat?: string;
  /**
  * The pattern in which times are written. Only for `CSV`, `JSON`. The default is `"AUTO"`.
  */
  readonly timeFormat?: string;
  /**
  * The pattern in which timestamps are written. Only for `CSV`, `JSON`. The default is `"AUTO"`.
  */
  readonly timestampFormat?: string;
  /**
  * How bytes are written. Only for `CSV`, `JSON`. The default is `"HEX"`. One of `HEX`, `BASE64`, `UTF8`, in any case.
  */
  readonly binaryFormat?: string;
  /**
  * The escape character inside enclosed fields. Only for `CSV`. The default is `"NONE"`.
  */
  readonly escape?: string;
  /**
  * The escape character in other fields, or `NONE`. Only for `CSV`. The default is `"\\"`.
  */
  readonly escapeUnenclosedField?: string;
  /**
  * Whether white space around strings is removed. Only for `CSV`, `JSON`, `AVRO`, `ORC`, `PARQUET`. The default is `false`.
  */
  readonly trimSpace?: boolean | cdktf.IResolvable;
  /**
  * The quote that may enclose a field. Only for `CSV`. The default is `"NONE"`.
  */
  readonly fieldOptionallyEnclosedBy?: string;
  /**
  * The strings that mean NULL; unloading writes the first. The default is `\N` for CSV, and none for the others. Only for `CSV`, `JSON`, `AVRO`, `ORC`, `PARQUET`.
  */
  readonly nullIf?: string[];
  /**
  * Whether a row with more or fewer fields than the table has columns is an error. Only for `CSV`. The default is `true`.
  */
  readonly errorOnColumnCountMismatch?: boolean | cdktf.IResolvable;
  /**
  * Whether invalid UTF-8 becomes U+FFFD instead of an error. Only for `CSV`, `JSON`, `AVRO`, `ORC`, `PARQUET`, `XML`. The default is `false`.
  */
  readonly replaceInvalidCharacters?: boolean | cdktf.IResolvable;
  /**
  * Whether an empty field loads as NULL. Only for `CSV`. The default is `true`.
  */
  readonly emptyFieldAsNull?: boolean | cdktf.IResolvable;
  /**
  * Whether a file's byte-order mark is skipped. Only for `CSV`, `JSON`, `XML`. The default is `true`.
  */
  readonly skipByteOrderMark?: boolean | cdktf.IResolvable;
  /**
  * The character set of loaded files. Only for `CSV`. The default is `"UTF8"`. One of `BIG5`, `EUCJP`, `EUCKR`, `GB18030`, `IBM420`, `IBM424`, `IBM949`, `ISO2022CN`, `ISO2022JP`, `ISO2022KR`, `ISO88591`, `ISO88592`, `ISO88595`, `ISO88596`, `ISO88597`, `ISO88598`, `ISO88599`, `ISO885915`, `KOI8R`, `SHIFTJIS`, `UTF8`, `UTF16`, `UTF16BE`, `UTF16LE`, `UTF32`, `UTF32BE`, `UTF32LE`, `WINDOWS874`, `WINDOWS949`, `WINDOWS1250`, `WINDOWS1251`, `WINDOWS1252`, `WINDOWS1253`, `WINDOWS1254`, `WINDOWS1255`, `WINDOWS1256`, in any case.
  */
  readonly encoding?: string;
  /**
  * Whether numbers may be octal. Only for `JSON`. The default is `false`.
  */
  readonly enableOctal?: boolean | cdktf.IResolvable;
  /**
  * Whether an object may repeat a key. The last value is kept. Only for `JSON`. The default is `false`.
  */
  readonly allowDuplicate?: boolean | cdktf.IResolvable;
  /**
  * Whether each item of an outer array loads as a row. Only for `JSON`. The default is `false`.
  */
  readonly stripOuterArray?: boolean | cdktf.IResolvable;
  /**
  * Whether members and items that are null are left out. Only for `JSON`. The default is `false`.
  */
  readonly stripNullValues?: boolean | cdktf.IResolvable;
  /**
  * Another name for `replace_invalid_characters`. Only for `JSON`, `XML`. The default is `false`.
  */
  readonly ignoreUtf8Errors?: boolean | cdktf.IResolvable;
  /**
  * Whether columns without a logical type are read as text. Only for `PARQUET`. The default is `true`.
  */
  readonly binaryAsText?: boolean | cdktf.IResolvable;
  /**
  * Whether Parquet's logical types are honoured. Only for `PARQUET`. The default is `false`.
  */
  readonly useLogicalType?: boolean | cdktf.IResolvable;
  /**
  * Whether the vectorized scanner reads the files. Only for `PARQUET`. The default is `false`.
  */
  readonly useVectorizedScanner?: boolean | cdktf.IResolvable;
  /**
  * Whether white space around an element's content is kept. Only for `XML`. The default is `false`.
  */
  readonly preserveSpace?: boolean | cdktf.IResolvable;
  /**
  * Whether each child of the root loads as a row. Only for `XML`. The default is `false`.
  */
  readonly stripOuterElement?: boolean | cdktf.IResolvable;
  /**
  * Whether Snowflake's own data tags are ignored. Only for `XML`. The default is `false`.
  */
  readonly disableSnowflakeData?: boolean | cdktf.IResolvable;
  /**
  * Whether numbers and booleans stay text. Only for `XML`. The default is `false`.
  */
  readonly disableAutoConvert?: boolean | cdktf.IResolvable;
  /**
  * A comment on the object.
  */
  readonly comment?: string;
}

/**
* Represents a snowplan_file_format
*/
export class FileFormat extends cdktf.TerraformResource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "snowplan_file_format";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a FileFormat resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the FileFormat to import
  * @param importFromId The id of the existing FileFormat that should be imported.
  * @param provider? Optional instance of the provider where the FileFormat to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "snowplan_file_format", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new snowplan_file_format Resource
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options FileFormatConfig
  */
  public constructor(scope: Construct, id: string, config: FileFormatConfig) {
    super(scope, id, {
      terraformResourceType: 'snowplan_file_format',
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
    this._type = config.type;
    this._compression = config.compression;
    this._recordDelimiter = config.recordDelimiter;
    this._fieldDelimiter = config.fieldDelimiter;
    this._multiLine = config.multiLine;
    this._fileExtension = config.fileExtension;
    this._parseHeader = config.parseHeader;
    this._skipHeader = config.skipHeader;
    this._skipBlankLines = config.skipBlankLines;
    this._dateFormat = config.dateFormat;
    this._timeFormat = config.timeFormat;
    this._timestampFormat = config.timestampFormat;
    this._binaryFormat = config.binaryFormat;
    this._escape = config.escape;
    this._escapeUnenclosedField = config.escapeUnenclosedField;
    this._trimSpace = config.trimSpace;
    this._fieldOptionallyEnclosedBy = config.fieldOptionallyEnclosedBy;
    this._nullIf = config.nullIf;
    this._errorOnColumnCountMismatch = config.errorOnColumnCountMismatch;
    this._replaceInvalidCharacters = config.replaceInvalidCharacters;
    this._emptyFieldAsNull = config.emptyFieldAsNull;
    this._skipByteOrderMark = config.skipByteOrderMark;
    this._encoding = config.encoding;
    this._enableOctal = config.enableOctal;
    this._allowDuplicate = config.allowDuplicate;
    this._stripOuterArray = config.stripOuterArray;
    this._stripNullValues = config.stripNullValues;
    this._ignoreUtf8Errors = config.ignoreUtf8Errors;
    this._binaryAsText = config.binaryAsText;
    this._useLogicalType = config.useLogicalType;
    this._useVectorizedScanner = config.useVectorizedScanner;
    this._preserveSpace = config.preserveSpace;
    this._stripOuterElement = config.stripOuterElement;
    this._disableSnowflakeData = config.disableSnowflakeData;
    this._disableAutoConvert = config.disableAutoConvert;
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

  // record_delimiter - computed: false, optional: true, required: false
  private _recordDelimiter?: string; 
  public get recordDelimiter() {
    return this.getStringAttribute('record_delimiter');
  }
  public set recordDelimiter(value: string) {
    this._recordDelimiter = value;
  }
  public resetRecordDelimiter() {
    this._recordDelimiter = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get recordDelimiterInput() {
    return this._recordDelimiter;
  }

  // field_delimiter - computed: false, optional: true, required: false
  private _fieldDelimiter?: string; 
  public get fieldDelimiter() {
    return this.getStringAttribute('field_delimiter');
  }
  public set fieldDelimiter(value: string) {
    this._fieldDelimiter = value;
  }
  public resetFieldDelimiter() {
    this._fieldDelimiter = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get fieldDelimiterInput() {
    return this._fieldDelimiter;
  }

  // multi_line - computed: false, optional: true, required: false
  private _multiLine?: boolean | cdktf.IResolvable; 
  public get multiLine() {
    return this.getBooleanAttribute('multi_line');
  }
  public set multiLine(value: boolean | cdktf.IResolvable) {
    this._multiLine = value;
  }
  public resetMultiLine() {
    this._multiLine = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get multiLineInput() {
    return this._multiLine;
  }

  // file_extension - computed: false, optional: true, required: false
  private _fileExtension?: string; 
  public get fileExtension() {
    return this.getStringAttribute('file_extension');
  }
  public set fileExtension(value: string) {
    this._fileExtension = value;
  }
  public resetFileExtension() {
    this._fileExtension = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get fileExtensionInput() {
    return this._fileExtension;
  }

  // parse_header - computed: false, optional: true, required: false
  private _parseHeader?: boolean | cdktf.IResolvable; 
  public get parseHeader() {
    return this.getBooleanAttribute('parse_header');
  }
  public set parseHeader(value: boolean | cdktf.IResolvable) {
    this._parseHeader = value;
  }
  public resetParseHeader() {
    this._parseHeader = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get parseHeaderInput() {
    return this._parseHeader;
  }

  // skip_header - computed: false, optional: true, required: false
  private _skipHeader?: number; 
  public get skipHeader() {
    return this.getNumberAttribute('skip_header');
  }
  public set skipHeader(value: number) {
    this._skipHeader = value;
  }
  public resetSkipHeader() {
    this._skipHeader = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get skipHeaderInput() {
    return this._skipHeader;
  }

  // skip_blank_lines - computed: false, optional: true, required: false
  private _skipBlankLines?: boolean | cdktf.IResolvable; 
  public get skipBlankLines() {
    return this.getBooleanAttribute('skip_blank_lines');
  }
  public set skipBlankLines(value: boolean | cdktf.IResolvable) {
    this._skipBlankLines = value;
  }
  public resetSkipBlankLines() {
    this._skipBlankLines = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get skipBlankLinesInput() {
    return this._skipBlankLines;
  }

  // date_format - computed: false, optional: true, required: false
  private _dateFormat?: string; 
  public get dateFormat() {
    return this.getStringAttribute('date_format');
  }
  public set dateFormat(value: string) {
    this._dateFormat = value;
  }
  public resetDateFormat() {
    this._dateFormat = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get dateFormatInput() {
    return this._dateFormat;
  }

  // time_format - computed: false, optional: true, required: false
  private _timeFormat?: string; 
  public get timeFormat() {
    return this.getStringAttribute('time_format');
  }
  public set timeFormat(value: string) {
    this._timeFormat = value;
  }
  public resetTimeFormat() {
    this._timeFormat = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get timeFormatInput() {
    return this._timeFormat;
  }

  // timestamp_format - computed: false, optional: true, required: false
  private _timestampFormat?: string; 
  public get timestampFormat() {
    return this.getStringAttribute('timestamp_format');
  }
  public set timestampFormat(value: string) {
    this._timestampFormat = value;
  }
  public resetTimestampFormat() {
    this._timestampFormat = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get timestampFormatInput() {
    return this._timestampFormat;
  }

  // binary_format - computed: false, optional: true, required: false
  private _binaryFormat?: string; 
  public get binaryFormat() {
    return this.getStringAttribute('binary_format');
  }
  public set binaryFormat(value: string) {
    this._binaryFormat = value;
  }
  public resetBinaryFormat() {
    this._binaryFormat = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get binaryFormatInput() {
    return this._binaryFormat;
  }

  // escape - computed: false, optional: true, required: false
  private _escape?: string; 
  public get escape() {
    return this.getStringAttribute('escape');
  }
  public set escape(value: string) {
    this._escape = value;
  }
  public resetEscape() {
    this._escape = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get escapeInput() {
    return this._escape;
  }

  // escape_unenclosed_field - computed: false, optional: true, required: false
  private _escapeUnenclosedField?: string; 
  public get escapeUnenclosedField() {
    return this.getStringAttribute('escape_unenclosed_field');
  }
  public set escapeUnenclosedField(value: string) {
    this._escapeUnenclosedField = value;
  }
  public resetEscapeUnenclosedField() {
    this._escapeUnenclosedField = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get escapeUnenclosedFieldInput() {
    return this._escapeUnenclosedField;
  }

  // trim_space - computed: false, optional: true, required: false
  private _trimSpace?: boolean | cdktf.IResolvable; 
  public get trimSpace() {
    return this.getBooleanAttribute('trim_space');
  }
  public set trimSpace(value: boolean | cdktf.IResolvable) {
    this._trimSpace = value;
  }
  public resetTrimSpace() {
    this._trimSpace = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get trimSpaceInput() {
    return this._trimSpace;
  }

  // field_optionally_enclosed_by - computed: false, optional: true, required: false
  private _fieldOptionallyEnclosedBy?: string; 
  public get fieldOptionallyEnclosedBy() {
    return this.getStringAttribute('field_optionally_enclosed_by');
  }
  public set fieldOptionallyEnclosedBy(value: string) {
    this._fieldOptionallyEnclosedBy = value;
  }
  public resetFieldOptionallyEnclosedBy() {
    this._fieldOptionallyEnclosedBy = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get fieldOptionallyEnclosedByInput() {
    return this._fieldOptionallyEnclosedBy;
  }

  // null_if - computed: false, optional: true, required: false
  private _nullIf?: string[]; 
  public get nullIf() {
    return this.getListAttribute('null_if');
  }
  public set nullIf(value: string[]) {
    this._nullIf = value;
  }
  public resetNullIf() {
    this._nullIf = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get nullIfInput() {
    return this._nullIf;
  }

  // error_on_column_count_mismatch - computed: false, optional: true, required: false
  private _errorOnColumnCountMismatch?: boolean | cdktf.IResolvable; 
  public get errorOnColumnCountMismatch() {
    return this.getBooleanAttribute('error_on_column_count_mismatch');
  }
  public set errorOnColumnCountMismatch(value: boolean | cdktf.IResolvable) {
    this._errorOnColumnCountMismatch = value;
  }
  public resetErrorOnColumnCountMismatch() {
    this._errorOnColumnCountMismatch = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get errorOnColumnCountMismatchInput() {
    return this._errorOnColumnCountMismatch;
  }

  // replace_invalid_characters - computed: false, optional: true, required: false
  private _replaceInvalidCharacters?: boolean | cdktf.IResolvable; 
  public get replaceInvalidCharacters() {
    return this.getBooleanAttribute('replace_invalid_characters');
  }
  public set replaceInvalidCharacters(value: boolean | cdktf.IResolvable) {
    this._replaceInvalidCharacters = value;
  }
  public resetReplaceInvalidCharacters() {
    this._replaceInvalidCharacters = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get replaceInvalidCharactersInput() {
    return this._replaceInvalidCharacters;
  }

  // empty_field_as_null - computed: false, optional: true, required: false
  private _emptyFieldAsNull?: boolean | cdktf.IResolvable; 
  public get emptyFieldAsNull() {
    return this.getBooleanAttribute('empty_field_as_null');
  }
  public set emptyFieldAsNull(value: boolean | cdktf.IResolvable) {
    this._emptyFieldAsNull = value;
  }
  public resetEmptyFieldAsNull() {
    this._emptyFieldAsNull = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get emptyFieldAsNullInput() {
    return this._emptyFieldAsNull;
  }

  // skip_byte_order_mark - computed: false, optional: true, required: false
  private _skipByteOrderMark?: boolean | cdktf.IResolvable; 
  public get skipByteOrderMark() {
    return this.getBooleanAttribute('skip_byte_order_mark');
  }
  public set skipByteOrderMark(value: boolean | cdktf.IResolvable) {
    this._skipByteOrderMark = value;
  }
  public resetSkipByteOrderMark() {
    this._skipByteOrderMark = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get skipByteOrderMarkInput() {
    return this._skipByteOrderMark;
  }

  // encoding - computed: false, optional: true, required: false
  private _encoding?: string; 
  public get encoding() {
    return this.getStringAttribute('encoding');
  }
  public set encoding(value: string) {
    this._encoding = value;
  }
  public resetEncoding() {
    this._encoding = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get encodingInput() {
    return this._encoding;
  }

  // enable_octal - computed: false, optional: true, required: false
  private _enableOctal?: boolean | cdktf.IResolvable; 
  public get enableOctal() {
    return this.getBooleanAttribute('enable_octal');
  }
  public set enableOctal(value: boolean | cdktf.IResolvable) {
    this._enableOctal = value;
  }
  public resetEnableOctal() {
    this._enableOctal = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get enableOctalInput() {
    return this._enableOctal;
  }

  // allow_duplicate - computed: false, optional: true, required: false
  private _allowDuplicate?: boolean | cdktf.IResolvable; 
  public get allowDuplicate() {
    return this.getBooleanAttribute('allow_duplicate');
  }
  public set allowDuplicate(value: boolean | cdktf.IResolvable) {
    this._allowDuplicate = value;
  }
  public resetAllowDuplicate() {
    this._allowDuplicate = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get allowDuplicateInput() {
    return this._allowDuplicate;
  }

  // strip_outer_array - computed: false, optional: true, required: false
  private _stripOuterArray?: boolean | cdktf.IResolvable; 
  public get stripOuterArray() {
    return this.getBooleanAttribute('strip_outer_array');
  }
  public set stripOuterArray(value: boolean | cdktf.IResolvable) {
    this._stripOuterArray = value;
  }
  public resetStripOuterArray() {
    this._stripOuterArray = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get stripOuterArrayInput() {
    return this._stripOuterArray;
  }

  // strip_null_values - computed: false, optional: true, required: false
  private _stripNullValues?: boolean | cdktf.IResolvable; 
  public get stripNullValues() {
    return this.getBooleanAttribute('strip_null_values');
  }
  public set stripNullValues(value: boolean | cdktf.IResolvable) {
    this._stripNullValues = value;
  }
  public resetStripNullValues() {
    this._stripNullValues = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get stripNullValuesInput() {
    return this._stripNullValues;
  }

  // ignore_utf8_errors - computed: false, optional: true, required: false
  private _ignoreUtf8Errors?: boolean | cdktf.IResolvable; 
  public get ignoreUtf8Errors() {
    return this.getBooleanAttribute('ignore_utf8_errors');
  }
  public set ignoreUtf8Errors(value: boolean | cdktf.IResolvable) {
    this._ignoreUtf8Errors = value;
  }
  public resetIgnoreUtf8Errors() {
    this._ignoreUtf8Errors = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get ignoreUtf8ErrorsInput() {
    return this._ignoreUtf8Errors;
  }

  // binary_as_text - computed: false, optional: true, required: false
  private _binaryAsText?: boolean | cdktf.IResolvable; 
  public get binaryAsText() {
    return this.getBooleanAttribute('binary_as_text');
  }
  public set binaryAsText(value: boolean | cdktf.IResolvable) {
    this._binaryAsText = value;
  }
  public resetBinaryAsText() {
    this._binaryAsText = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get binaryAsTextInput() {
    return this._binaryAsText;
  }

  // use_logical_type - computed: false, optional: true, required: false
  private _useLogicalType?: boolean | cdktf.IResolvable; 
  public get useLogicalType() {
    return this.getBooleanAttribute('use_logical_type');
  }
  public set useLogicalType(value: boolean | cdktf.IResolvable) {
    this._useLogicalType = value;
  }
  public resetUseLogicalType() {
    this._useLogicalType = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get useLogicalTypeInput() {
    return this._useLogicalType;
  }

  // use_vectorized_scanner - computed: false, optional: true, required: false
  private _useVectorizedScanner?: boolean | cdktf.IResolvable; 
  public get useVectorizedScanner() {
    return this.getBooleanAttribute('use_vectorized_scanner');
  }
  public set useVectorizedScanner(value: boolean | cdktf.IResolvable) {
    this._useVectorizedScanner = value;
  }
  public resetUseVectorizedScanner() {
    this._useVectorizedScanner = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get useVectorizedScannerInput() {
    return this._useVectorizedScanner;
  }

  // preserve_space - computed: false, optional: true, required: false
  private _preserveSpace?: boolean | cdktf.IResolvable; 
  public get preserveSpace() {
    return this.getBooleanAttribute('preserve_space');
  }
  public set preserveSpace(value: boolean | cdktf.IResolvable) {
    this._preserveSpace = value;
  }
  public resetPreserveSpace() {
    this._preserveSpace = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get preserveSpaceInput() {
    return this._preserveSpace;
  }

  // strip_outer_element - computed: false, optional: true, required: false
  private _stripOuterElement?: boolean | cdktf.IResolvable; 
  public get stripOuterElement() {
    return this.getBooleanAttribute('strip_outer_element');
  }
  public set stripOuterElement(value: boolean | cdktf.IResolvable) {
    this._stripOuterElement = value;
  }
  public resetStripOuterElement() {
    this._stripOuterElement = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get stripOuterElementInput() {
    return this._stripOuterElement;
  }

  // disable_snowflake_data - computed: false, optional: true, required: false
  private _disableSnowflakeData?: boolean | cdktf.IResolvable; 
  public get disableSnowflakeData() {
    return this.getBooleanAttribute('disable_snowflake_data');
  }
  public set disableSnowflakeData(value: boolean | cdktf.IResolvable) {
    this._disableSnowflakeData = value;
  }
  public resetDisableSnowflakeData() {
    this._disableSnowflakeData = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get disableSnowflakeDataInput() {
    return this._disableSnowflakeData;
  }

  // disable_auto_convert - computed: false, optional: true, required: false
  private _disableAutoConvert?: boolean | cdktf.IResolvable; 
  public get disableAutoConvert() {
    return this.getBooleanAttribute('disable_auto_convert');
  }
  public set disableAutoConvert(value: boolean | cdktf.IResolvable) {
    this._disableAutoConvert = value;
  }
  public resetDisableAutoConvert() {
    this._disableAutoConvert = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get disableAutoConvertInput() {
    return this._disableAutoConvert;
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
      type: cdktf.stringToTerraform(this._type),
      compression: cdktf.stringToTerraform(this._compression),
      record_delimiter: cdktf.stringToTerraform(this._recordDelimiter),
      field_delimiter: cdktf.stringToTerraform(this._fieldDelimiter),
      multi_line: cdktf.booleanToTerraform(this._multiLine),
      file_extension: cdktf.stringToTerraform(this._fileExtension),
      parse_header: cdktf.booleanToTerraform(this._parseHeader),
      skip_header: cdktf.numberToTerraform(this._skipHeader),
      skip_blank_lines: cdktf.booleanToTerraform(this._skipBlankLines),
      date_format: cdktf.stringToTerraform(this._dateFormat),
      time_format: cdktf.stringToTerraform(this._timeFormat),
      timestamp_format: cdktf.stringToTerraform(this._timestampFormat),
      binary_format: cdktf.stringToTerraform(this._binaryFormat),
      escape: cdktf.stringToTerraform(this._escape),
      escape_unenclosed_field: cdktf.stringToTerraform(this._escapeUnenclosedField),
      trim_space: cdktf.booleanToTerraform(this._trimSpace),
      field_optionally_enclosed_by: cdktf.stringToTerraform(this._fieldOptionallyEnclosedBy),
      null_if: cdktf.listMapper(cdktf.stringToTerraform, false)(this._nullIf),
      error_on_column_count_mismatch: cdktf.booleanToTerraform(this._errorOnColumnCountMismatch),
      replace_invalid_characters: cdktf.booleanToTerraform(this._replaceInvalidCharacters),
      empty_field_as_null: cdktf.booleanToTerraform(this._emptyFieldAsNull),
      skip_byte_order_mark: cdktf.booleanToTerraform(this._skipByteOrderMark),
      encoding: cdktf.stringToTerraform(this._encoding),
      enable_octal: cdktf.booleanToTerraform(this._enableOctal),
      allow_duplicate: cdktf.booleanToTerraform(this._allowDuplicate),
      strip_outer_array: cdktf.booleanToTerraform(this._stripOuterArray),
      strip_null_values: cdktf.booleanToTerraform(this._stripNullValues),
      ignore_utf8_errors: cdktf.booleanToTerraform(this._ignoreUtf8Errors),
      binary_as_text: cdktf.booleanToTerraform(this._binaryAsText),
      use_logical_type: cdktf.booleanToTerraform(this._useLogicalType),
      use_vectorized_scanner: cdktf.booleanToTerraform(this._useVectorizedScanner),
      preserve_space: cdktf.booleanToTerraform(this._preserveSpace),
      strip_outer_element: cdktf.booleanToTerraform(this._stripOuterElement),
      disable_snowflake_data: cdktf.booleanToTerraform(this._disableSnowflakeData),
      disable_auto_convert: cdktf.booleanToTerraform(this._disableAutoConvert),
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
      type: {
        value: cdktf.stringToHclTerraform(this._type),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      compression: {
        value: cdktf.stringToHclTerraform(this._compression),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      record_delimiter: {
        value: cdktf.stringToHclTerraform(this._recordDelimiter),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      field_delimiter: {
        value: cdktf.stringToHclTerraform(this._fieldDelimiter),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      multi_line: {
        value: cdktf.booleanToHclTerraform(this._multiLine),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      file_extension: {
        value: cdktf.stringToHclTerraform(this._fileExtension),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      parse_header: {
        value: cdktf.booleanToHclTerraform(this._parseHeader),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      skip_header: {
        value: cdktf.numberToHclTerraform(this._skipHeader),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      skip_blank_lines: {
        value: cdktf.booleanToHclTerraform(this._skipBlankLines),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      date_format: {
        value: cdktf.stringToHclTerraform(this._dateFormat),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      time_format: {
        value: cdktf.stringToHclTerraform(this._timeFormat),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      timestamp_format: {
        value: cdktf.stringToHclTerraform(this._timestampFormat),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      binary_format: {
        value: cdktf.stringToHclTerraform(this._binaryFormat),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      escape: {
        value: cdktf.stringToHclTerraform(this._escape),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      escape_unenclosed_field: {
        value: cdktf.stringToHclTerraform(this._escapeUnenclosedField),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      trim_space: {
        value: cdktf.booleanToHclTerraform(this._trimSpace),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      field_optionally_enclosed_by: {
        value: cdktf.stringToHclTerraform(this._fieldOptionallyEnclosedBy),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      null_if: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._nullIf),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      error_on_column_count_mismatch: {
        value: cdktf.booleanToHclTerraform(this._errorOnColumnCountMismatch),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      replace_invalid_characters: {
        value: cdktf.booleanToHclTerraform(this._replaceInvalidCharacters),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      empty_field_as_null: {
        value: cdktf.booleanToHclTerraform(this._emptyFieldAsNull),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      skip_byte_order_mark: {
        value: cdktf.booleanToHclTerraform(this._skipByteOrderMark),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      encoding: {
        value: cdktf.stringToHclTerraform(this._encoding),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      enable_octal: {
        value: cdktf.booleanToHclTerraform(this._enableOctal),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      allow_duplicate: {
        value: cdktf.booleanToHclTerraform(this._allowDuplicate),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      strip_outer_array: {
        value: cdktf.booleanToHclTerraform(this._stripOuterArray),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      strip_null_values: {
        value: cdktf.booleanToHclTerraform(this._stripNullValues),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      ignore_utf8_errors: {
        value: cdktf.booleanToHclTerraform(this._ignoreUtf8Errors),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      binary_as_text: {
        value: cdktf.booleanToHclTerraform(this._binaryAsText),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      use_logical_type: {
        value: cdktf.booleanToHclTerraform(this._useLogicalType),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      use_vectorized_scanner: {
        value: cdktf.booleanToHclTerraform(this._useVectorizedScanner),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      preserve_space: {
        value: cdktf.booleanToHclTerraform(this._preserveSpace),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      strip_outer_element: {
        value: cdktf.booleanToHclTerraform(this._stripOuterElement),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      disable_snowflake_data: {
        value: cdktf.booleanToHclTerraform(this._disableSnowflakeData),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      disable_auto_convert: {
        value: cdktf.booleanToHclTerraform(this._disableAutoConvert),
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
    };

    // remove undefined attributes
    return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined ))
  }
}
