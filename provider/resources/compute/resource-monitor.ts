import { LAST_TRIGGER, resourceMonitor, triggersIn } from "../../../sdk/kinds/compute/resource-monitor";
import type { Extension } from "../../lifecycle/objects/declaration";
import { objectResource } from "../../lifecycle/objects/object-resource";

/** Recreating the monitor instead would forget the used credits and release its warehouses. */
const lastTrigger: Extension = {
  plan({ plan, from, to }) {
    const [last] = triggersIn(to).length === 0 ? triggersIn(from.values) : [];
    if (last)
      plan.refuse([last], `${LAST_TRIGGER} Keep one in \`notifyTriggers\`, or give the monitor a new \`name\`.`);
    return undefined;
  },
};

export const ResourceMonitor = objectResource(resourceMonitor, {
  name: "ResourceMonitor",
  description: "A limit on the credits that warehouses use. Only ACCOUNTADMIN can create one.",
  example: { name: "monthly", creditQuota: 100, notifyTriggers: [75], suspendTrigger: 100 },
  extensions: [lastTrigger],
  nameRisks: () => [{ kind: "caution", message: "Warehouses that still use this monitor are left without a limit." }],
});
