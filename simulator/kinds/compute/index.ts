import type { Family } from "../../registry";
import { resourceMonitor } from "./resource-monitor";
import { warehouse } from "./warehouse";

export const compute: Family = { kinds: [warehouse, resourceMonitor] };
