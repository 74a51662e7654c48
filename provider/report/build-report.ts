import { compact } from "../../sdk/objects/field";
import { renderMasked } from "../../sdk/sql/render";
import { Disclosure } from "./disclosure";
import { attempt, type Planned, planOffline } from "./plan-offline";
import type { Preview } from "./preview";
import { propertyChanges } from "./property-changes";
import { ACTIONS, type Drift, type Loss, type Report, type Statement } from "./report";
import { type Review, reviewResource } from "./review-resource";

const LOSSES: readonly Loss["kind"][] = ["dataLoss", "lostAccess", "undecided", "dropped"];

export function buildReport(preview: Preview): Report {
  const { engine, entries, errors, others, omission } = preview;
  const { planned, steps } = planOffline(entries);
  const changing = entries.filter(({ action }) => ["create", "update", "replace", "delete"].includes(action));
  const atApply = new Map(
    preview.appliesChangedOnly ? planOffline(changing).planned.map((each) => [each.entry, each]) : [],
  );

  const sql = new Map(steps.map(({ step }) => [step, attempt(() => renderMasked(step.statement))]));
  for (const { step, of } of steps) if (sql.get(step) === undefined) of.isUnplanned = true;
  const reviews = new Map<Planned, Review & { disclosure: Disclosure }>();
  for (const each of planned) {
    const { entry } = each;
    if (entry.action === "keep") continue;
    const disclosure = new Disclosure(entry, preview);
    reviews.set(each, { ...reviewResource(each, entry.action, disclosure, atApply.get(entry)), disclosure });
  }
  const statements = steps.flatMap(({ step, of }): Statement[] => {
    const [review, text] = [reviews.get(of), sql.get(step)];
    if (!review?.showsSql || text === undefined) return [];
    const { disclosure } = review;
    const why = step.why && disclosure.message(step.why);
    return [compact({ address: of.entry.address, sql: disclosure.text(text), why })];
  });

  const all = [...reviews.values()];
  const changes = all.map(({ change }) => change);
  const losses = all.flatMap((each) => each.losses).sort((a, b) => LOSSES.indexOf(a.kind) - LOSSES.indexOf(b.kind));
  const drift = driftIn(preview);
  const counts = ACTIONS.map((wanted) => [wanted, changes.filter(({ action }) => action === wanted).length]);
  const isChanged = changes.length + others.length + drift.length > 0;
  return {
    version: 1,
    engine,
    outcome: errors.length > 0 ? "failed" : losses.length > 0 ? "destructive" : isChanged ? "changes" : "unchanged",
    errors,
    summary: Object.fromEntries(counts) as Report["summary"],
    losses,
    warnings: all.flatMap(({ warnings }) => warnings),
    changes,
    statements,
    drift,
    others,
    notes: [...preview.notes, ...(omission && losses.some(({ kind }) => kind === "lostAccess") ? [omission] : [])],
  };
}

function driftIn(preview: Preview): Drift[] {
  return preview.drift.flatMap((entry) => {
    const disclosure = new Disclosure(entry, preview);
    const [isGone, properties] = [entry.to === undefined, propertyChanges(entry, disclosure)];
    return isGone || properties.length > 0 ? [{ ...disclosure.subject, isGone, properties }] : [];
  });
}
