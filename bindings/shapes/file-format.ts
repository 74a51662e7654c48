// Generated from the resource declarations by `make generate`. Do not edit.

import type * as pulumi from "@pulumi/pulumi";
import { type Layout, SnowplanResource } from "../runtime/snowplan-resource";

export interface FileFormatArgs {
  /** The database that holds the file format. */
  database: pulumi.Input<string | SnowplanResource>;
  /** The schema that holds the file format. */
  schema: pulumi.Input<string | SnowplanResource>;
  /** The file format's name, which is case-sensitive. */
  name: pulumi.Input<string>;
  /** The type of the files. One of `CSV`, `JSON`, `AVRO`, `ORC`, `PARQUET`, `XML`, in any case. */
  type: pulumi.Input<string>;
  /**
   * How the files are compressed. Parquet takes `LZO` and `SNAPPY`, and the other types the rest. Only for `CSV`,
   * `JSON`, `AVRO`, `PARQUET`, `XML`. The default is `"AUTO"`. One of `AUTO`, `GZIP`, `BZ2`, `BROTLI`, `ZSTD`,
   * `DEFLATE`, `RAW_DEFLATE`, `LZO`, `SNAPPY`, `NONE`, in any case.
   */
  compression?: pulumi.Input<string>;
  /**
   * What separates rows, or `NONE`. Escapes such as `\t`, `\036` and `0x1e` stand for their characters. Only for
   * `CSV`. The default is `"\n"`.
   */
  recordDelimiter?: pulumi.Input<string>;
  /**
   * What separates fields, or `NONE`. Escapes such as `\t`, `\036` and `0x1e` stand for their characters. Only
   * for `CSV`. The default is `","`.
   */
  fieldDelimiter?: pulumi.Input<string>;
  /** Whether a record may span lines. Only for `CSV`, `JSON`. The default is `true`. */
  multiLine?: pulumi.Input<boolean>;
  /** The extension of unloaded files. Only for `CSV`, `JSON`. The default is `"NONE"`. */
  fileExtension?: pulumi.Input<string>;
  /** Whether the first line names the columns. Only for `CSV`. The default is `false`. */
  parseHeader?: pulumi.Input<boolean>;
  /** How many lines to skip at the start of a file. Only for `CSV`. The default is `0`. */
  skipHeader?: pulumi.Input<number>;
  /** Whether blank lines are skipped instead of failing the load. Only for `CSV`. The default is `false`. */
  skipBlankLines?: pulumi.Input<boolean>;
  /** The pattern in which dates are written. Only for `CSV`, `JSON`. The default is `"AUTO"`. */
  dateFormat?: pulumi.Input<string>;
  /** The pattern in which times are written. Only for `CSV`, `JSON`. The default is `"AUTO"`. */
  timeFormat?: pulumi.Input<string>;
  /** The pattern in which timestamps are written. Only for `CSV`, `JSON`. The default is `"AUTO"`. */
  timestampFormat?: pulumi.Input<string>;
  /**
   * How bytes are written. Only for `CSV`, `JSON`. The default is `"HEX"`. One of `HEX`, `BASE64`, `UTF8`, in any
   * case.
   */
  binaryFormat?: pulumi.Input<string>;
  /** The escape character inside enclosed fields. Only for `CSV`. The default is `"NONE"`. */
  escape?: pulumi.Input<string>;
  /** The escape character in other fields, or `NONE`. Only for `CSV`. The default is `"\\"`. */
  escapeUnenclosedField?: pulumi.Input<string>;
  /**
   * Whether white space around strings is removed. Only for `CSV`, `JSON`, `AVRO`, `ORC`, `PARQUET`. The default
   * is `false`.
   */
  trimSpace?: pulumi.Input<boolean>;
  /** The quote that may enclose a field. Only for `CSV`. The default is `"NONE"`. */
  fieldOptionallyEnclosedBy?: pulumi.Input<string>;
  /**
   * The strings that mean NULL; unloading writes the first. The default is `\N` for CSV, and none for the others.
   * Only for `CSV`, `JSON`, `AVRO`, `ORC`, `PARQUET`.
   */
  nullIf?: pulumi.Input<readonly pulumi.Input<string>[]>;
  /**
   * Whether a row with more or fewer fields than the table has columns is an error. Only for `CSV`. The default
   * is `true`.
   */
  errorOnColumnCountMismatch?: pulumi.Input<boolean>;
  /**
   * Whether invalid UTF-8 becomes U+FFFD instead of an error. Only for `CSV`, `JSON`, `AVRO`, `ORC`, `PARQUET`,
   * `XML`. The default is `false`.
   */
  replaceInvalidCharacters?: pulumi.Input<boolean>;
  /** Whether an empty field loads as NULL. Only for `CSV`. The default is `true`. */
  emptyFieldAsNull?: pulumi.Input<boolean>;
  /** Whether a file's byte-order mark is skipped. Only for `CSV`, `JSON`, `XML`. The default is `true`. */
  skipByteOrderMark?: pulumi.Input<boolean>;
  /**
   * The character set of loaded files. Only for `CSV`. The default is `"UTF8"`. One of `BIG5`, `EUCJP`, `EUCKR`,
   * `GB18030`, `IBM420`, `IBM424`, `IBM949`, `ISO2022CN`, `ISO2022JP`, `ISO2022KR`, `ISO88591`, `ISO88592`,
   * `ISO88595`, `ISO88596`, `ISO88597`, `ISO88598`, `ISO88599`, `ISO885915`, `KOI8R`, `SHIFTJIS`, `UTF8`,
   * `UTF16`, `UTF16BE`, `UTF16LE`, `UTF32`, `UTF32BE`, `UTF32LE`, `WINDOWS874`, `WINDOWS949`, `WINDOWS1250`,
   * `WINDOWS1251`, `WINDOWS1252`, `WINDOWS1253`, `WINDOWS1254`, `WINDOWS1255`, `WINDOWS1256`, in any case.
   */
  encoding?: pulumi.Input<string>;
  /** Whether numbers may be octal. Only for `JSON`. The default is `false`. */
  enableOctal?: pulumi.Input<boolean>;
  /** Whether an object may repeat a key. The last value is kept. Only for `JSON`. The default is `false`. */
  allowDuplicate?: pulumi.Input<boolean>;
  /** Whether each item of an outer array loads as a row. Only for `JSON`. The default is `false`. */
  stripOuterArray?: pulumi.Input<boolean>;
  /** Whether members and items that are null are left out. Only for `JSON`. The default is `false`. */
  stripNullValues?: pulumi.Input<boolean>;
  /** Another name for `replaceInvalidCharacters`. Only for `JSON`, `XML`. The default is `false`. */
  ignoreUtf8Errors?: pulumi.Input<boolean>;
  /** Whether columns without a logical type are read as text. Only for `PARQUET`. The default is `true`. */
  binaryAsText?: pulumi.Input<boolean>;
  /** Whether Parquet's logical types are honoured. Only for `PARQUET`. The default is `false`. */
  useLogicalType?: pulumi.Input<boolean>;
  /** Whether the vectorized scanner reads the files. Only for `PARQUET`. The default is `false`. */
  useVectorizedScanner?: pulumi.Input<boolean>;
  /** Whether white space around an element's content is kept. Only for `XML`. The default is `false`. */
  preserveSpace?: pulumi.Input<boolean>;
  /** Whether each child of the root loads as a row. Only for `XML`. The default is `false`. */
  stripOuterElement?: pulumi.Input<boolean>;
  /** Whether Snowflake's own data tags are ignored. Only for `XML`. The default is `false`. */
  disableSnowflakeData?: pulumi.Input<boolean>;
  /** Whether numbers and booleans stay text. Only for `XML`. The default is `false`. */
  disableAutoConvert?: pulumi.Input<boolean>;
  /** A comment on the object. */
  comment?: pulumi.Input<string>;
}

export const layout: Layout = {
  name: "FileFormat",
  inputs: [
    "database",
    "schema",
    "name",
    "type",
    "compression",
    "recordDelimiter",
    "fieldDelimiter",
    "multiLine",
    "fileExtension",
    "parseHeader",
    "skipHeader",
    "skipBlankLines",
    "dateFormat",
    "timeFormat",
    "timestampFormat",
    "binaryFormat",
    "escape",
    "escapeUnenclosedField",
    "trimSpace",
    "fieldOptionallyEnclosedBy",
    "nullIf",
    "errorOnColumnCountMismatch",
    "replaceInvalidCharacters",
    "emptyFieldAsNull",
    "skipByteOrderMark",
    "encoding",
    "enableOctal",
    "allowDuplicate",
    "stripOuterArray",
    "stripNullValues",
    "ignoreUtf8Errors",
    "binaryAsText",
    "useLogicalType",
    "useVectorizedScanner",
    "preserveSpace",
    "stripOuterElement",
    "disableSnowflakeData",
    "disableAutoConvert",
    "comment",
  ],
  computed: ["fullyQualifiedName"],
  identity: ["database", "schema", "name"],
  secrets: [],
};

export abstract class FileFormatBase extends SnowplanResource {
  /** The database that holds the file format. */
  declare readonly database: pulumi.Output<string>;
  /** The schema that holds the file format. */
  declare readonly schema: pulumi.Output<string>;
  /** The file format's name, which is case-sensitive. */
  declare readonly name: pulumi.Output<string>;
  /** The type of the files. One of `CSV`, `JSON`, `AVRO`, `ORC`, `PARQUET`, `XML`, in any case. */
  declare readonly type: pulumi.Output<string>;
  /**
   * How the files are compressed. Parquet takes `LZO` and `SNAPPY`, and the other types the rest. Only for `CSV`,
   * `JSON`, `AVRO`, `PARQUET`, `XML`. The default is `"AUTO"`. One of `AUTO`, `GZIP`, `BZ2`, `BROTLI`, `ZSTD`,
   * `DEFLATE`, `RAW_DEFLATE`, `LZO`, `SNAPPY`, `NONE`, in any case.
   */
  declare readonly compression: pulumi.Output<string | undefined>;
  /**
   * What separates rows, or `NONE`. Escapes such as `\t`, `\036` and `0x1e` stand for their characters. Only for
   * `CSV`. The default is `"\n"`.
   */
  declare readonly recordDelimiter: pulumi.Output<string | undefined>;
  /**
   * What separates fields, or `NONE`. Escapes such as `\t`, `\036` and `0x1e` stand for their characters. Only
   * for `CSV`. The default is `","`.
   */
  declare readonly fieldDelimiter: pulumi.Output<string | undefined>;
  /** Whether a record may span lines. Only for `CSV`, `JSON`. The default is `true`. */
  declare readonly multiLine: pulumi.Output<boolean | undefined>;
  /** The extension of unloaded files. Only for `CSV`, `JSON`. The default is `"NONE"`. */
  declare readonly fileExtension: pulumi.Output<string | undefined>;
  /** Whether the first line names the columns. Only for `CSV`. The default is `false`. */
  declare readonly parseHeader: pulumi.Output<boolean | undefined>;
  /** How many lines to skip at the start of a file. Only for `CSV`. The default is `0`. */
  declare readonly skipHeader: pulumi.Output<number | undefined>;
  /** Whether blank lines are skipped instead of failing the load. Only for `CSV`. The default is `false`. */
  declare readonly skipBlankLines: pulumi.Output<boolean | undefined>;
  /** The pattern in which dates are written. Only for `CSV`, `JSON`. The default is `"AUTO"`. */
  declare readonly dateFormat: pulumi.Output<string | undefined>;
  /** The pattern in which times are written. Only for `CSV`, `JSON`. The default is `"AUTO"`. */
  declare readonly timeFormat: pulumi.Output<string | undefined>;
  /** The pattern in which timestamps are written. Only for `CSV`, `JSON`. The default is `"AUTO"`. */
  declare readonly timestampFormat: pulumi.Output<string | undefined>;
  /**
   * How bytes are written. Only for `CSV`, `JSON`. The default is `"HEX"`. One of `HEX`, `BASE64`, `UTF8`, in any
   * case.
   */
  declare readonly binaryFormat: pulumi.Output<string | undefined>;
  /** The escape character inside enclosed fields. Only for `CSV`. The default is `"NONE"`. */
  declare readonly escape: pulumi.Output<string | undefined>;
  /** The escape character in other fields, or `NONE`. Only for `CSV`. The default is `"\\"`. */
  declare readonly escapeUnenclosedField: pulumi.Output<string | undefined>;
  /**
   * Whether white space around strings is removed. Only for `CSV`, `JSON`, `AVRO`, `ORC`, `PARQUET`. The default
   * is `false`.
   */
  declare readonly trimSpace: pulumi.Output<boolean | undefined>;
  /** The quote that may enclose a field. Only for `CSV`. The default is `"NONE"`. */
  declare readonly fieldOptionallyEnclosedBy: pulumi.Output<string | undefined>;
  /**
   * The strings that mean NULL; unloading writes the first. The default is `\N` for CSV, and none for the others.
   * Only for `CSV`, `JSON`, `AVRO`, `ORC`, `PARQUET`.
   */
  declare readonly nullIf: pulumi.Output<string[] | undefined>;
  /**
   * Whether a row with more or fewer fields than the table has columns is an error. Only for `CSV`. The default
   * is `true`.
   */
  declare readonly errorOnColumnCountMismatch: pulumi.Output<boolean | undefined>;
  /**
   * Whether invalid UTF-8 becomes U+FFFD instead of an error. Only for `CSV`, `JSON`, `AVRO`, `ORC`, `PARQUET`,
   * `XML`. The default is `false`.
   */
  declare readonly replaceInvalidCharacters: pulumi.Output<boolean | undefined>;
  /** Whether an empty field loads as NULL. Only for `CSV`. The default is `true`. */
  declare readonly emptyFieldAsNull: pulumi.Output<boolean | undefined>;
  /** Whether a file's byte-order mark is skipped. Only for `CSV`, `JSON`, `XML`. The default is `true`. */
  declare readonly skipByteOrderMark: pulumi.Output<boolean | undefined>;
  /**
   * The character set of loaded files. Only for `CSV`. The default is `"UTF8"`. One of `BIG5`, `EUCJP`, `EUCKR`,
   * `GB18030`, `IBM420`, `IBM424`, `IBM949`, `ISO2022CN`, `ISO2022JP`, `ISO2022KR`, `ISO88591`, `ISO88592`,
   * `ISO88595`, `ISO88596`, `ISO88597`, `ISO88598`, `ISO88599`, `ISO885915`, `KOI8R`, `SHIFTJIS`, `UTF8`,
   * `UTF16`, `UTF16BE`, `UTF16LE`, `UTF32`, `UTF32BE`, `UTF32LE`, `WINDOWS874`, `WINDOWS949`, `WINDOWS1250`,
   * `WINDOWS1251`, `WINDOWS1252`, `WINDOWS1253`, `WINDOWS1254`, `WINDOWS1255`, `WINDOWS1256`, in any case.
   */
  declare readonly encoding: pulumi.Output<string | undefined>;
  /** Whether numbers may be octal. Only for `JSON`. The default is `false`. */
  declare readonly enableOctal: pulumi.Output<boolean | undefined>;
  /** Whether an object may repeat a key. The last value is kept. Only for `JSON`. The default is `false`. */
  declare readonly allowDuplicate: pulumi.Output<boolean | undefined>;
  /** Whether each item of an outer array loads as a row. Only for `JSON`. The default is `false`. */
  declare readonly stripOuterArray: pulumi.Output<boolean | undefined>;
  /** Whether members and items that are null are left out. Only for `JSON`. The default is `false`. */
  declare readonly stripNullValues: pulumi.Output<boolean | undefined>;
  /** Another name for `replaceInvalidCharacters`. Only for `JSON`, `XML`. The default is `false`. */
  declare readonly ignoreUtf8Errors: pulumi.Output<boolean | undefined>;
  /** Whether columns without a logical type are read as text. Only for `PARQUET`. The default is `true`. */
  declare readonly binaryAsText: pulumi.Output<boolean | undefined>;
  /** Whether Parquet's logical types are honoured. Only for `PARQUET`. The default is `false`. */
  declare readonly useLogicalType: pulumi.Output<boolean | undefined>;
  /** Whether the vectorized scanner reads the files. Only for `PARQUET`. The default is `false`. */
  declare readonly useVectorizedScanner: pulumi.Output<boolean | undefined>;
  /** Whether white space around an element's content is kept. Only for `XML`. The default is `false`. */
  declare readonly preserveSpace: pulumi.Output<boolean | undefined>;
  /** Whether each child of the root loads as a row. Only for `XML`. The default is `false`. */
  declare readonly stripOuterElement: pulumi.Output<boolean | undefined>;
  /** Whether Snowflake's own data tags are ignored. Only for `XML`. The default is `false`. */
  declare readonly disableSnowflakeData: pulumi.Output<boolean | undefined>;
  /** Whether numbers and booleans stay text. Only for `XML`. The default is `false`. */
  declare readonly disableAutoConvert: pulumi.Output<boolean | undefined>;
  /** A comment on the object. */
  declare readonly comment: pulumi.Output<string | undefined>;
}
