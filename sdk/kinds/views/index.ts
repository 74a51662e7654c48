import { serviceFor } from "../../objects/service";
import { dynamicTable } from "./dynamic-table";
import { materializedView } from "./materialized-view";
import { view } from "./view";

export const viewServices = {
  views: serviceFor(view),
  materializedViews: serviceFor(materializedView),
  dynamicTables: serviceFor(dynamicTable),
};
