import type { Layout, Registration } from "./snowplan-resource";

export function throughPlugin(layout: Layout): Registration {
  return { layout, type: `snowplan:index:${layout.name}` };
}
