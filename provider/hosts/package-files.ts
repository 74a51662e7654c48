import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const manifest = require.resolve("snowplan/package.json");

/** A file that ships with the package, whether this runs from the source or from `dist`. */
export const packageFile = (path: string): string => join(dirname(manifest), path);

export const packageVersion = (): string => (JSON.parse(readFileSync(manifest, "utf8")) as { version: string }).version;
