import type { Id, Json } from "./catalog/records";

/** One connection's state. It refers to objects by id, so a dropped one simply stops being current. */
export interface Session {
  readonly id: number;
  readonly userId: Id;
  roleId?: Id;
  secondaryRoles?: "ALL" | readonly Id[];
  warehouseId?: Id;
  databaseId?: Id;
  schemaId?: Id;
  parameters: Readonly<Record<string, Json>>;
}
