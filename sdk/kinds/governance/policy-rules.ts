import { parseName, quoteName } from "../../identifiers";
import type { Path, Problem } from "../../objects/problem";
import type { Draft } from "../../objects/validate";
import type { Masking, RowAccess } from "./policy-clauses";

interface Protected {
  readonly columns?: readonly (Masking & { readonly name: string })[];
  readonly rowAccessPolicy?: RowAccess;
}

/** What Snowflake demands of the columns that policies read. Without a list of columns there is nothing to judge. */
export function policyUseRules(
  { columns = [], rowAccessPolicy }: Draft<Protected>,
  isHole: (property: string) => boolean,
): Problem[] {
  const names = columns.map((column) => column?.name && parseName(column.name));
  const isComplete = names.length > 0 && !names.includes(undefined);
  const undeclared = (path: Path, used: readonly (string | undefined)[] = []): Problem[] =>
    used.flatMap((entry, index) => {
      if (!isComplete || entry === undefined || names.includes(parseName(entry))) return [];
      const advice = "A column that a policy uses cannot be dropped: declare it, or take it out of this list.";
      return [{ path: [...path, index], message: `No column ${quoteName(parseName(entry))} is declared. ${advice}` }];
    });
  return [
    ...undeclared(["rowAccessPolicy", "on"], rowAccessPolicy?.on),
    ...columns.flatMap((column, index) => {
      const path = ["columns", index, "maskingPolicyUsing"];
      const [first] = column?.maskingPolicyUsing ?? [];
      if (first === undefined) return [];
      if (!column?.maskingPolicy && !isHole("columns")) return [{ path, message: "This needs a `maskingPolicy`." }];
      if (names[index] !== undefined && parseName(first) !== names[index])
        return [{ path, message: `The list must start with the masked column, ${quoteName(names[index])}.` }];
      return undeclared(path, column?.maskingPolicyUsing);
    }),
  ];
}
