import type { Family } from "../../registry";
import { database } from "./database";
import { schema } from "./schema";

export const containers: Family = { kinds: [database, schema] };
