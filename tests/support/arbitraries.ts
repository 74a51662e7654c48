import fc from "fast-check";

/** Fixed, so that a run can be repeated. Set SEED to explore. */
export const SEEDED = { seed: Number(process.env.SEED ?? 20261221), numRuns: 300 };

const PIECES = [..."aZ_0 .|()\"'\\;%!:,$\n\r\té日😀", "--", "/*", "*/", "$$", '""', "''", "\\'", "\u0007"];

export const awkwardText = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 12 });

export const awkwardName = awkwardText.filter((text) => text !== "");
