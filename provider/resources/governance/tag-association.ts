import { z } from "zod";
import { SnowplanError } from "../../../sdk/errors";
import { IdentifierError, SchemaObjectIdentifier } from "../../../sdk/identifiers";
import { tag as tagKind, type TagRules, tagValue } from "../../../sdk/kinds/governance/tag";
import {
  setTagsStatement,
  tagDomain,
  TAGGABLE,
  type TagTarget,
  unsetTagsStatement,
} from "../../../sdk/kinds/governance/tag-target";
import { required, type Values, type ValuesOf } from "../../../sdk/objects/field";
import { oneOf, reference } from "../../../sdk/objects/value-types";
import { associationResource } from "../../lifecycle/associations/association-resource";
import { declared } from "../../lifecycle/governance/declared";
import { SET_WAREHOUSE } from "../../lifecycle/governance/references";
import { findObject } from "../../lifecycle/objects/read-object";
import type { Finding, Risk } from "../../lifecycle/plan";
import type { Run } from "../../lifecycle/run";
import { ownTag } from "./own-tag";
import { findTagAssociations } from "./find-tag-associations";

const objectType = oneOf(["ACCOUNT", ...TAGGABLE.keys()].sort());
const tagName = reference(SchemaObjectIdentifier);

interface Place {
  readonly objectType: string;
  readonly objectName?: string;
}

function targetOf(place: Place): TagTarget {
  const kind = objectType.fromText(place.objectType);
  return { kind, id: TAGGABLE.get(kind)?.parse(place.objectName ?? "") };
}

function nameFault(place: Place): string | undefined {
  const isAccount = objectType.fromText(place.objectType) === "ACCOUNT";
  if (isAccount) return place.objectName === undefined ? undefined : "Leave this out: it is the connected account.";
  if (place.objectName === undefined) return "This property is required.";
  try {
    targetOf(place);
    return undefined;
  } catch (error) {
    if (error instanceof IdentifierError) return error.message;
    throw error;
  }
}

function sameName(a: string, b: string, all?: Values): boolean {
  const [first, second] = [a, b].map((objectName) => {
    const place = { objectType: String(all?.objectType), objectName };
    return nameFault(place) ? objectName : targetOf(place).id?.fullyQualifiedName;
  });
  return first === second;
}

const inputs = {
  tag: required({ schema: tagName.schema, same: tagName.same, description: "The fully qualified name of the tag." }),
  value: required({ schema: tagValue, description: "The tag's value on the object." }),
  objectType: required({
    schema: objectType.schema,
    same: objectType.same,
    description: "The type of the object, such as `TABLE`, `COLUMN` or `ACCOUNT`.",
  }),
  objectName: {
    schema: z.string().meta({ refers: true }),
    same: sameName,
    description:
      "The fully qualified name of the object; for a column, `DB.SCHEMA.TABLE.COLUMN`. The account takes none.",
  },
};

type Inputs = ValuesOf<typeof inputs>;

/** As the account has it. */
type Found = Inputs & { readonly mayBeInherited?: boolean };

function disallowedValue({ tag, value }: Inputs): Risk {
  const probe = async (run: Run): Promise<Finding> => {
    const id = SchemaObjectIdentifier.parse(tag);
    const { allowedValues }: TagRules =
      declared(run, "TAG", id) ?? (await findObject(run, tagKind, id))?.properties ?? {};
    return { real: allowedValues?.includes(value) === false, detail: `They are ${JSON.stringify(allowedValues)}.` };
  };
  const wayOut = "Use one of those, or add this one to `allowedValues`.";
  return { kind: "mayFail", path: ["value"], message: "It must be one of the tag's allowed values.", wayOut, probe };
}

export const TagAssociation = associationResource(inputs, {
  name: "TagAssociation",
  description: "The value of one tag on one object, on one column or on the account.",
  example: {
    tag: "security.tags.sensitivity",
    value: "secret",
    objectType: "COLUMN",
    objectName: "analytics.sales.customers.email",
  },
  identity: ["tag", "objectType", "objectName"],
  idForm: "<tag>|<object type>|<object>, or <tag>|ACCOUNT",
  idParts(values) {
    const { kind, id } = targetOf(values);
    return [tagName.fromText(values.tag), kind, ...(id ? [id.fullyQualifiedName] : [])];
  },
  fromIdParts([tag = "", type = "", objectName, ...rest]) {
    const isWellFormed = objectType.schema.safeParse(type).success && !nameFault({ objectType: type, objectName });
    if (!isWellFormed || rest.length > 0) return undefined;
    const { kind, id } = targetOf({ objectType: type, objectName });
    return {
      tag: tagName.fromText(tag),
      value: "",
      objectType: kind,
      ...(id && { objectName: id.fullyQualifiedName }),
    };
  },
  fullyQualifiedName: (values) => targetOf(values).id?.fullyQualifiedName ?? "ACCOUNT",
  rules({ objectType: type, objectName }) {
    const message = type && nameFault({ objectType: type, objectName });
    return message ? [{ path: ["objectName"], message }] : [];
  },
  targets(values) {
    const { kind, id } = targetOf(values);
    return [
      { property: "tag", kind: "TAG", id: SchemaObjectIdentifier.parse(values.tag) },
      ...(id ? [{ property: "objectName", kind: kind.endsWith("COLUMN") ? tagDomain(kind) : kind, id }] : []),
    ];
  },
  adoption: {
    find: findTagAssociations,
    label: (values) => [
      SchemaObjectIdentifier.parse(values.tag).name,
      "on",
      ...(targetOf(values).id?.parts ?? ["account"]),
    ],
  },

  async observe(run, values, purpose): Promise<Found | undefined> {
    const target = targetOf(values);
    const found = await ownTag(run, target, SchemaObjectIdentifier.parse(values.tag));
    // A value other than the declared one is drift, wherever it is set.
    const isUndecided =
      found?.mayBeInherited && (purpose === "import" || (purpose === "refresh" && found.value === values.value));
    if (isUndecided) {
      throw new SnowplanError(
        `${target.id?.toString()} has the same value of ${values.tag} as its container. Telling whether that is its ` +
          `own or inherited needs a warehouse, unlike most reads: it takes TAG_REFERENCES. ${SET_WAREHOUSE}`,
      );
    }
    return found && { ...values, value: found.value, mayBeInherited: found.mayBeInherited };
  },

  plan(plan, current: Found | undefined, wanted, isNew) {
    const values = wanted ?? current;
    if (!values) return;
    const [target, tag] = [targetOf(values), SchemaObjectIdentifier.parse(values.tag)];
    const touches = [target.id ?? tag];
    if (!wanted) return plan.add("drop", { statement: unsetTagsStatement(target, [tag]), touches });
    const own = current?.mayBeInherited ? undefined : current?.value;
    if (own === wanted.value) return;
    if (isNew && own !== undefined) {
      const wayOut = "Declare that value first, or import the association, and then change it.";
      plan.refuse(["value"], `The tag is already set there, to ${JSON.stringify(own)}. ${wayOut}`);
    }
    const statement = setTagsStatement(target, [{ tag, value: wanted.value }]);
    plan.add("alter", { statement, touches, risks: [disallowedValue(wanted)] });
  },
});
