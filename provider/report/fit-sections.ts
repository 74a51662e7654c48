/** A part of a document that can be cut from its end. */
export interface Section {
  readonly items: readonly string[];
  /** The same items, each shortened. They are tried before any is left out. */
  readonly shortened?: readonly string[];
  /** It gets room before those that are not. */
  readonly isVital?: boolean;
  /** The text with these items. When `cut` is not 0, it must say so. */
  render(items: readonly string[], cut: number): string;
}

/** Renders every section, in at most `room` characters together. Among equals, what a short one leaves goes to the longer. */
export function fitSections(sections: readonly Section[], room: number): string[] {
  const sized = sections.map((section) => {
    const [whole, bare] = [section.render(section.items, 0), section.render([], section.items.length)];
    return { section, whole, text: whole.length <= bare.length ? whole : bare };
  });
  let spare = room - sized.reduce((sum, { text }) => sum + text.length, 0);
  for (const isVital of [true, false]) {
    const tier = sized
      .filter(({ section }) => (section.isVital ?? false) === isVital)
      .sort((a, b) => a.whole.length - a.text.length - (b.whole.length - b.text.length));
    tier.forEach((each, index) => {
      const limit = each.text.length + Math.floor(spare / (tier.length - index));
      const text = each.whole.length <= limit ? each.whole : longestWithin(each.section, limit);
      spare -= text.length - each.text.length;
      each.text = text;
    });
  }
  return sized.map(({ text }) => text);
}

function longestWithin(section: Section, limit: number): string {
  const items = section.shortened ?? section.items;
  const first = (count: number): string => section.render(items.slice(0, count), items.length - count);
  let [fits, exceeds] = [0, items.length + 1];
  while (exceeds - fits > 1) {
    const middle = Math.floor((fits + exceeds) / 2);
    if (first(middle).length <= limit) fits = middle;
    else exceeds = middle;
  }
  return first(fits);
}
