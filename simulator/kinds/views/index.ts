import type { Family } from "../../registry";
import { dynamicTable } from "./dynamic-table";
import { materializedView } from "./materialized-view";
import { view } from "./view";

export const views: Family = { kinds: [view, materializedView, dynamicTable] };
