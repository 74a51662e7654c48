import { Database } from "./database";
import { Schema } from "./schema";
import { Sequence } from "./sequence";
import { Table } from "./table";
import { TableConstraint } from "./table-constraint";

export const storage = [Database, Schema, Table, TableConstraint, Sequence];
