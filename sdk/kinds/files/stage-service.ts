import type { Executor } from "../../connection/session";
import type { SchemaObjectIdentifier } from "../../identifiers";
import { ObjectService } from "../../objects/service";
import { type Clause, group, literal, parameter } from "../../sql/clause";
import { stage } from "./stage";

export interface StagedFile {
  /** The stage's name in lower case, or its URL, and then the file's path. */
  readonly name: string;
  readonly size: number;
  readonly md5: string | undefined;
  readonly lastModified: Date;
}

export interface FileSelection {
  /** The start of the files' paths. */
  readonly prefix?: string;
  /** A regular expression that a whole name must match. */
  readonly pattern?: string;
}

type Definition = typeof stage;

export class StageService extends ObjectService<
  SchemaObjectIdentifier,
  Definition["properties"],
  NonNullable<Definition["actions"]>
> {
  constructor(executor: Executor) {
    super(executor, stage);
  }

  async list(id: SchemaObjectIdentifier, selection: FileSelection = {}): Promise<StagedFile[]> {
    const rows = await this.run(group("LIST", selected(id, selection)));
    return rows.map((row) => ({
      name: row.name ?? "",
      size: Number(row.size),
      md5: row.md5 ?? undefined,
      lastModified: new Date(row.last_modified ?? ""),
    }));
  }

  /** Deletes files, and gives their names. */
  async remove(id: SchemaObjectIdentifier, selection: FileSelection = {}): Promise<string[]> {
    return (await this.run(group("REMOVE", selected(id, selection)))).map(({ name }) => name ?? "");
  }
}

function selected(id: SchemaObjectIdentifier, { prefix, pattern }: FileSelection): Clause {
  const location = `@${id.fullyQualifiedName}${prefix ? `/${prefix}` : ""}`;
  return group(literal(location), pattern !== undefined && parameter("PATTERN", literal(pattern)));
}
