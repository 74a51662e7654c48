import type { Problem } from "../../objects/problem";
import { flag } from "../../objects/property";

export const transient = flag("TRANSIENT", {
  description:
    "Leaves out Fail-safe and keeps at most one day of Time Travel. Whatever a transient object holds is transient too.",
  position: "modifier",
  // Tables say so in `kind`, databases and schemas in `options`.
  read: { listing: (row) => row.kind === "TRANSIENT" || (row.options ?? "").includes("TRANSIENT") },
});

export function transientRules(draft: { transient?: boolean; dataRetentionTimeInDays?: number }): Problem[] {
  if (!draft.transient || (draft.dataRetentionTimeInDays ?? 0) <= 1) return [];
  return [
    {
      path: ["dataRetentionTimeInDays"],
      message: "A transient object keeps at most 1 day. Lower this, or remove `transient`.",
    },
  ];
}
