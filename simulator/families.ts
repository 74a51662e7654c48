import type { Family } from "./registry";
import { sessionFamily } from "./statements/session";

export const FAMILIES: readonly Family[] = [sessionFamily];
