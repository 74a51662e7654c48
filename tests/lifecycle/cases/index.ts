import { readdirSync } from "node:fs";
import type { LifecycleCase } from "../lifecycle-case";

/** The cases of every file in this folder, each of which exports only lists of cases. */
export const allCases: readonly LifecycleCase[] = readdirSync(__dirname)
  .filter((file) => file !== "index.ts")
  .flatMap((file) => Object.values(jest.requireActual<Record<string, LifecycleCase[]>>(`./${file}`)).flat());
