import type { Resource } from "../../lifecycle/resource";

export const general: Resource[] = [];
