import { unsupported } from "../../errors";
import { onOff, type Row } from "../../results";
import { parseExpression } from "../../sql/parse-expression";
import type { Parser } from "../../sql/parser";
import type { Clauses, Step } from "../kind";
import type { Table, TableData } from "./table-data";

export function parseClusterBy(parser: Parser): Step<TableData> {
  parser.accept("LINEAR");
  const clusterBy = parser.tuple(() => {
    const first = parser.peek();
    return { expression: parseExpression(parser), text: parser.textFrom(first) };
  });
  return (object, { catalog }) => catalog.updateData(object, { clusterBy });
}

function suspendRecluster(reclusterSuspended: boolean): Step<TableData> {
  return (object, { catalog }) => {
    if (object.data.clusterBy.length === 0) throw unsupported("reclustering a table that is not clustered");
    catalog.updateData(object, { reclusterSuspended });
  };
}

export const clusteringActions: Clauses<TableData> = {
  "CLUSTER BY": parseClusterBy,
  "DROP CLUSTERING KEY":
    () =>
    (object, { catalog }) =>
      catalog.updateData(object, { clusterBy: [], reclusterSuspended: false }),
  "SUSPEND RECLUSTER": () => suspendRecluster(true),
  "RESUME RECLUSTER": () => suspendRecluster(false),
};

export function clusteringCells({ data: { clusterBy, reclusterSuspended } }: Table): Row {
  return {
    cluster_by: clusterBy.length > 0 ? `LINEAR(${clusterBy.map(({ text }) => text).join(", ")})` : "",
    automatic_clustering: onOff(clusterBy.length > 0 && !reclusterSuspended),
  };
}
