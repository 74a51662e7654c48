import { Database } from "./database";
import { Schema } from "./schema";
import { Table } from "./table";

export const storage = [Database, Schema, Table];
