/** A preview as reviewers see it. This is the JSON format: members may be added, and anything else raises `version`. */
export interface Report {
  readonly version: 1;
  readonly engine: "pulumi" | "terraform";
  /** It is `destructive` when there are losses. A `failed` preview may lack any number of changes. */
  readonly outcome: "unchanged" | "changes" | "destructive" | "failed";
  /** Why the preview failed. */
  readonly errors: readonly string[];
  readonly summary: Readonly<Record<Action, number>>;
  readonly losses: readonly Loss[];
  readonly warnings: readonly Remark[];
  readonly changes: readonly ResourceChange[];
  /** In an order in which they can run. */
  readonly statements: readonly Statement[];
  readonly drift: readonly Drift[];
  /** What changes among the resources of other providers. It is not examined. */
  readonly others: readonly OtherChange[];
  /** What this report cannot tell. */
  readonly notes: readonly string[];
}

export const ACTIONS = ["create", "update", "replace", "delete", "import", "move", "forget"] as const;

/** The last three change only the engine's state. */
export type Action = (typeof ACTIONS)[number];

export interface Subject {
  /** A URN, or a Terraform address. */
  readonly address: string;
  /** Such as `Table`. */
  readonly type: string;
  /** The object's whole name, or an association's id. */
  readonly name: string;
}

export interface Remark extends Subject {
  readonly message: string;
}

export interface Loss extends Remark {
  /** `undecided` is a change that could lose data or access, and whose values the preview does not hold. */
  readonly kind: "dataLoss" | "lostAccess" | "undecided" | "dropped";
}

export interface PropertyChange {
  /** Such as `comment` or `columns["age"].type`. */
  readonly path: string;
  readonly kind: "add" | "remove" | "update" | "rename";
  readonly from?: unknown;
  readonly to?: unknown;
}

export interface ResourceChange extends Subject {
  readonly action: Action;
  readonly properties: readonly PropertyChange[];
  readonly notes: readonly string[];
}

export interface Statement {
  readonly address: string;
  readonly sql: string;
  readonly why?: string;
}

/** What the engine's refresh found changed in the account. */
export interface Drift extends Subject {
  readonly isGone: boolean;
  readonly properties: readonly PropertyChange[];
}

export interface OtherChange {
  readonly address: string;
  /** In the engine's word. */
  readonly action: string;
}
