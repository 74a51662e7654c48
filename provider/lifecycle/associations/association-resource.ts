import { SnowplanError } from "../../../sdk/errors";
import { type Identifier, splitCompositeId } from "../../../sdk/identifiers";
import type { Fields, Values, ValuesOf } from "../../../sdk/objects/field";
import { changeAt, changedFields } from "../diff";
import { PlanBuilder } from "../plan";
import type { Resource, Survey, Transition } from "../resource";
import type { Run } from "../run";
import { withValues } from "../state";

/** An object that an input names, and that the same run may rename. */
export interface Target {
  readonly property: string;
  /** As in the SDK's definition, such as `TABLE`. */
  readonly kind: string;
  readonly id: Identifier;
}

/** A resource that ties objects together and is no object itself: a grant, an attachment, a tag's value. */
export interface Association<V> extends Pick<
  Resource<V>,
  "name" | "description" | "example" | "rules" | "declare" | "fullyQualifiedName"
> {
  readonly identity: readonly (keyof V & string)[];
  /** As errors show it, such as `<role>|<grantee>`. */
  readonly idForm: string;
  idParts(values: V): readonly string[];
  /** Gives undefined if the parts do not have the form. */
  fromIdParts(parts: readonly string[]): V | undefined;
  targets(values: V): readonly Target[];
  /** What the account holds under the identity in `values`, or undefined if nothing, or if a target is missing. */
  observe(run: Run, values: V, purpose: "refresh" | "import" | "change"): Promise<V | undefined>;
  /** Pure. Takes one identity from `current` to `wanted`; either may be nothing. `isNew` says that it was not ours. */
  plan(plan: PlanBuilder<V>, current: V | undefined, wanted: V | undefined, isNew: boolean): void;
}

interface Live {
  /** What the account holds under the old identity and under the new. */
  readonly old: Values | undefined;
  readonly now: Values | undefined;
  /** Another resource of this run declares the old identity, as after a change of logical name. */
  readonly isStillDeclared: boolean;
}

/** The ids that this run has seen declared. */
class DeclaredAssociations {
  readonly ids = new Set<string>();
}

/**
 * A new target is an update, never a replacement: it may be the old target under a new name. Apply looks at both,
 * makes the new association, and only then removes the old one if that is still there.
 */
export function associationResource<F extends Fields>(inputs: F, typed: Association<ValuesOf<F>>): Resource {
  // From here on values have passed `check` against these same fields, so their static types have done their job.
  const association = typed as unknown as Association<Values>;
  const id = (values: Values): string => association.idParts(values).join("|");
  const ledgerKey = (values: Values): string => `${association.name} ${id(values)}`;

  const following = (run: Run, values: Values, stage: "planned" | "done"): Values =>
    association.targets(values).reduce((followed, target) => {
      const now = run.names.follow(target.kind, target.id, stage);
      return now.equals(target.id) ? followed : { ...followed, [target.property]: now.fullyQualifiedName };
    }, values);

  async function survey(
    run: Run,
    { from, to }: Transition<Values>,
    stage: "preview" | "apply",
  ): Promise<Survey<Values, Live>> {
    const [physical, recorded] = from
      ? [following(run, from.values, "done"), following(run, from.values, "planned")]
      : [];
    const isSameIdentity = recorded && to && id(recorded) === id(to);
    const [found, now] = await Promise.all([
      physical && association.observe(run, physical, "change"),
      to && !isSameIdentity ? association.observe(run, to, "change") : undefined,
    ]);
    const old = found && stage === "preview" ? following(run, found, "planned") : found;
    const isStillDeclared =
      recorded !== undefined && !isSameIdentity && run.instanceOf(DeclaredAssociations).ids.has(ledgerKey(recorded));
    return { from: from && recorded && { ...from, values: recorded }, to, live: { old, now, isStillDeclared } };
  }

  const resource: Resource<Values, Live> = {
    name: association.name,
    description: association.description,
    example: association.example,
    identity: association.identity,
    inputs,
    outputs: {},
    rules: (draft, isHole) => association.rules?.(draft, isHole) ?? [],
    id,
    fullyQualifiedName: (values) => association.fullyQualifiedName(values),
    parseId(text) {
      const values = association.fromIdParts(splitCompositeId(text));
      if (!values)
        throw new SnowplanError(`Invalid id '${text}' for ${association.name}. Expected ${association.idForm}.`);
      return values;
    },
    declare(run, values) {
      run.instanceOf(DeclaredAssociations).ids.add(ledgerKey(values));
      association.declare?.(run, values);
    },
    diff: (from, to) =>
      changedFields(inputs, from.values, to).map((name) => changeAt([name], from.values[name], to[name])),
    async read(run, state, purpose) {
      const found = await association.observe(run, state.values, purpose);
      const changed = found && changedFields(inputs, found, state.values);
      return changed && withValues(state, Object.fromEntries(changed.map((name) => [name, found[name]])));
    },
    survey,
    plan({ from, to, live }) {
      const plan = new PlanBuilder();
      const old = live ? live.old : from?.values;
      if (from && to && id(from.values) === id(to)) association.plan(plan, old, to, false);
      else {
        if (to) association.plan(plan, live?.now, to, true);
        if (live?.isStillDeclared) plan.note("Another resource still declares the old one, so that stays.");
        else if (old) association.plan(plan, old, undefined, false);
      }
      return plan.build(from ?? { values: to ?? {}, outputs: {}, memo: {} });
    },
  };
  return resource;
}
