import { checkName, quoteName } from "./name";
import { Scanner } from "./scanner";

/** The case-sensitive name of something in Snowflake. It prints with every part quoted. */
export abstract class Identifier {
  protected constructor(
    /** The raw names, outermost first. */
    readonly parts: readonly string[],
  ) {
    parts.forEach(checkName);
  }

  /** The database or schema that holds the object, or the table of a column. */
  get parent(): Identifier | undefined {
    return undefined;
  }

  /** The same object under another parent of the same kind. */
  within(_parent: Identifier): Identifier {
    return this;
  }

  /** The name as CREATE and RENAME TO take it, which for a routine is without its argument types. */
  get withoutArguments(): Identifier {
    return this;
  }

  get fullyQualifiedName(): string {
    return this.parts.map(quoteName).join(".");
  }

  equals(other: Identifier): boolean {
    return this.constructor === other.constructor && this.fullyQualifiedName === other.fullyQualifiedName;
  }

  toString(): string {
    return this.fullyQualifiedName;
  }
}

/** Parses text that is nothing but dot-separated parts. */
export function parseParts<const Labels extends readonly string[]>(
  text: string,
  ...labels: Labels
): { [K in keyof Labels]: string } {
  const scanner = new Scanner(text, labels.map((label) => `<${label}>`).join("."));
  const parts = scanner.parts(...labels);
  scanner.end();
  return parts;
}
