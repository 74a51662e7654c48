/** A figure beside its target. Both `value` and `isMet` are undefined if it could not be measured. */
export interface Verdict {
  readonly what: string;
  readonly value: number | undefined;
  readonly target: string;
  readonly isMet: boolean | undefined;
}

export function atMost(what: string, value: number | undefined, limit: number): Verdict {
  return { what, value, target: `at most ${limit}`, isMet: value === undefined ? undefined : value <= limit };
}

export function atLeast(what: string, value: number | undefined, limit: number): Verdict {
  return { what, value, target: `at least ${limit}`, isMet: value === undefined ? undefined : value >= limit };
}
