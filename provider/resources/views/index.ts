import { DynamicTable } from "./dynamic-table";
import { MaterializedView } from "./materialized-view";
import { View } from "./view";

export const views = [View, MaterializedView, DynamicTable];
