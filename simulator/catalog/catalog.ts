import { ACCOUNT_ID, type CatalogObject, type CatalogRecord, type Change, type Id, type Link } from "./records";

type NewObject<Data> = Pick<CatalogObject<Data>, "kind" | "name" | "data"> & Partial<Omit<CatalogObject<Data>, "id">>;

/** Every object and link of the account, indexed. It knows no SQL and no access rules. */
export class Catalog {
  private readonly records = new Map<Id, CatalogRecord>();
  private readonly indexes = new Map<string, Map<string | Id, CatalogRecord>>();
  /** What the open statement's changes replaced. */
  private readonly originals = new Map<Id, CatalogRecord | undefined>();
  private lastId = 0;

  get size(): number {
    return this.records.size;
  }

  get account(): CatalogObject {
    return this.current({ id: ACCOUNT_ID });
  }

  /** Any object that still exists, in Time Travel too. */
  get(id: Id | undefined): CatalogObject | undefined {
    const record = id === undefined ? undefined : this.records.get(id);
    return record && "kind" in record ? record : undefined;
  }

  /** The object, unless it or one of its containers is dropped. */
  live(id: Id | undefined): CatalogObject | undefined {
    const object = this.get(id);
    return object && this.lineage(object).every(({ droppedOn }) => droppedOn === undefined) ? object : undefined;
  }

  /** The newest version of an object that is known to exist. */
  current<Data>({ id }: { id: Id; data?: Data }): CatalogObject<Data> {
    const object = this.get(id);
    if (!object) throw new Error(`The catalog has no object ${id}.`);
    return object as CatalogObject<Data>;
  }

  find(parentId: Id, namespace: string, name: string, signature = ""): CatalogObject | undefined {
    return this.indexes.get(`named ${parentId} ${namespace}`)?.get(`${signature}\0${name}`) as
      CatalogObject | undefined;
  }

  /** Live children, of one namespace or of all. */
  children(parentId: Id, namespace?: string): CatalogObject[] {
    if (namespace) return this.indexed(`named ${parentId} ${namespace}`);
    return this.indexed<CatalogObject>(`in ${parentId}`).filter(
      (child) => child.droppedOn === undefined && !child.pending,
    );
  }

  dropped(parentId: Id, namespace: string): CatalogObject[] {
    return this.indexed(`dropped ${parentId} ${namespace}`);
  }

  ownedBy(roleId: Id): CatalogObject[] {
    return this.indexed(`owner ${roleId}`);
  }

  /** The object, then its containers, ending with the account. */
  lineage(object: CatalogObject): CatalogObject[] {
    const parent = this.get(object.parentId);
    return parent ? [object, ...this.lineage(parent)] : [object];
  }

  /** Database, schema and name, as far as they apply. */
  path(object: CatalogObject): string[] {
    return this.lineage(object)
      .slice(0, -1)
      .reverse()
      .map(({ name }) => name);
  }

  add<Data>(fields: NewObject<Data>): CatalogObject<Data> {
    const defaults = { namespace: fields.kind, createdOn: Date.now(), modifiers: [], properties: {}, parameters: {} };
    return this.write({ ...defaults, ...fields, id: ++this.lastId });
  }

  update<Data>(object: CatalogObject<Data>, fields: Partial<Omit<CatalogObject<Data>, "id">>): CatalogObject<Data> {
    return this.write({ ...this.current(object), ...fields });
  }

  updateData<Data>(object: CatalogObject<Data>, fields: Partial<Data>): CatalogObject<Data> {
    return this.update(object, { data: { ...this.current(object).data, ...fields } });
  }

  /** Removes a link, or an object for good with its children and links. */
  remove({ id }: CatalogRecord): void {
    for (const dependent of [...this.indexed(`in ${id}`), ...this.indexed(`linked ${id}`)]) this.remove(dependent);
    this.remember(id);
    this.store(id, undefined);
  }

  link<Data>(type: string, fromId: Id, toId: Id, data: Data): Link<Data> {
    return this.write({ id: ++this.lastId, type, fromId, toId, createdOn: Date.now(), data });
  }

  linksFrom<Data>(id: Id, type: string): Link<Data>[] {
    return this.indexed(`from ${id} ${type}`);
  }

  linksTo<Data>(id: Id, type: string): Link<Data>[] {
    return this.indexed(`to ${id} ${type}`);
  }

  /** What changed since the last commit. */
  changes(): Change[] {
    return [...this.originals.keys()].map((id) => [id, this.records.get(id) ?? null]);
  }

  commit(): void {
    this.originals.clear();
  }

  rollback(): void {
    for (const [id, original] of this.originals) this.store(id, original);
    this.commit();
  }

  /** Changes that rebuild the catalog from nothing. The last keeps removed ids from being used again. */
  snapshot(): Change[] {
    return [...this.records, [this.lastId, this.records.get(this.lastId) ?? null]];
  }

  replay(changes: readonly Change[]): void {
    for (const [id, record] of changes) {
      this.store(id, record ?? undefined);
      this.lastId = Math.max(this.lastId, id);
    }
  }

  private indexed<Found extends CatalogRecord>(index: string): Found[] {
    return [...(this.indexes.get(index)?.values() ?? [])] as Found[];
  }

  private write<Written extends CatalogRecord>(record: Written): Written {
    this.remember(record.id);
    this.store(record.id, record);
    return record;
  }

  private remember(id: Id): void {
    if (!this.originals.has(id)) this.originals.set(id, this.records.get(id));
  }

  private store(id: Id, record: CatalogRecord | undefined): void {
    const previous = this.records.get(id);
    for (const [name, key] of previous ? indexEntries(previous) : []) {
      const index = this.indexes.get(name);
      // Halfway through a swap, the other object already holds this name.
      if (index?.get(key)?.id === id) index.delete(key);
      if (index?.size === 0) this.indexes.delete(name);
    }
    if (!record) return void this.records.delete(id);
    this.records.set(id, record);
    for (const [name, key] of indexEntries(record)) {
      this.indexes.set(name, (this.indexes.get(name) ?? new Map<string | Id, CatalogRecord>()).set(key, record));
    }
  }
}

function indexEntries(record: CatalogRecord): [index: string, key: string | Id][] {
  const { id } = record;
  if (!("kind" in record)) {
    const { type, fromId, toId } = record;
    return [`from ${fromId} ${type}`, `to ${toId} ${type}`, `linked ${fromId}`, `linked ${toId}`].map((index) => [
      index,
      id,
    ]);
  }
  const place = `${record.parentId} ${record.namespace}`;
  const entries: [string, string | Id][] = [
    [`in ${record.parentId}`, id],
    [`owner ${record.ownerId}`, id],
  ];
  if (record.droppedOn !== undefined) entries.push([`dropped ${place}`, id]);
  else if (!record.pending) entries.push([`named ${place}`, `${record.signature ?? ""}\0${record.name}`]);
  return entries;
}
