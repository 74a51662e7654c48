/** Items in order, each with its name under `Key`. */
export type Ordered<Item, Key extends string> = readonly (Omit<Item, "position"> & Readonly<Record<Key, string>>)[];

/** Turns an ordered list into the map that Terraform takes, with a `position` in each item. Anything else is kept. */
export function byKey<Item, Key extends string, Other>(given: Ordered<Item, Key> | Other, key: Key): Other {
  if (!Array.isArray(given)) return given as Other;
  const items = new Map<string, object>();
  for (const { [key]: name, ...rest } of given as Ordered<Item, Key>) {
    if (items.has(name)) throw new Error(`Two items have the ${key} ${JSON.stringify(name)}. Remove or rename one.`);
    items.set(name, { ...rest, position: items.size + 1 });
  }
  return Object.fromEntries(items) as Other;
}
