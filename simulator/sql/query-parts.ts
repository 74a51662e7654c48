import type { Query, QueryBody, Source } from "./syntax-tree";

export type QueryPart = QueryBody | Source;

/** A query with every branch, CTE and source in it, short of the subqueries inside expressions. */
export function* queryParts(part: QueryPart | undefined): Generator<QueryPart> {
  if (!part) return;
  yield part;
  if (part.node === "query") {
    for (const { query } of part.with) yield* queryParts(query);
    yield* queryParts(part.body);
  } else if (part.node === "set" || part.node === "join") {
    yield* queryParts(part.left);
    yield* queryParts(part.right);
  } else if (part.node === "select") yield* queryParts(part.from);
  else if (part.node === "derived") yield* queryParts(part.query);
}

/** The two branches of a CTE whose second branch reads the CTE itself. */
export function recursiveBranches(name: string, { body }: Query): { anchor: QueryBody; step: QueryBody } | undefined {
  if (body.node !== "set" || body.operator !== "UNION ALL") return undefined;
  const readsItself = (branch: QueryBody): boolean =>
    [...queryParts(branch)].some((part) => part.node === "table" && part.name.length === 1 && part.name[0] === name);
  return readsItself(body.right) && !readsItself(body.left) ? { anchor: body.left, step: body.right } : undefined;
}
