import { IdentifierError } from "./identifier-error";
import { nameFault } from "./name";

/** Reads the parts of a reference from left to right. Bare parts keep their case. */
export class Scanner {
  /** Where the part read last began. */
  partStart = 0;
  private offset = 0;

  constructor(
    private readonly text: string,
    private readonly expected: string,
    /** Ends a bare part, besides the characters that always do. */
    private readonly alsoEnding = "",
  ) {}

  get position(): number {
    return this.offset;
  }

  /** Reads one dot-separated part for each label. */
  parts<const Labels extends readonly string[]>(...labels: Labels): { [K in keyof Labels]: string } {
    const parts = labels.map((label, index) => {
      if (index > 0) this.expect(".", `the ${label}`);
      return this.part(label);
    });
    return parts as { [K in keyof Labels]: string };
  }

  part(label: string): string {
    this.partStart = this.offset;
    const name = this.text[this.offset] === '"' ? this.quotedPart() : this.barePart(label);
    const fault = nameFault(name);
    if (fault) this.fail(fault, this.partStart);
    return name;
  }

  expect(separator: string, following: string): void {
    const found = this.text[this.offset];
    if (found === undefined) this.fail(`${following} is missing`);
    if (found !== separator) this.unexpected(found);
    this.offset++;
  }

  /** Takes all the text that is left. */
  rest(): string {
    const rest = this.text.slice(this.offset);
    this.offset = this.text.length;
    return rest;
  }

  end(): void {
    const found = this.text[this.offset];
    if (found === ".") this.fail("there are too many parts; quote a name that holds a dot");
    if (found !== undefined) this.unexpected(found);
  }

  fail(reason: string, offset = this.offset): never {
    throw new IdentifierError(this.text, offset + 1, reason, this.expected);
  }

  private unexpected(found: string): never {
    this.fail(`unexpected '${found}'; put the whole name in double quotes, and double any quote inside`);
  }

  private quotedPart(): string {
    let close = this.text.indexOf('"', this.offset + 1);
    while (close !== -1 && this.text[close + 1] === '"') close = this.text.indexOf('"', close + 2);
    if (close === -1) this.fail("the quote is never closed");
    const content = this.text.slice(this.offset + 1, close);
    this.offset = close + 1;
    return content.replaceAll('""', '"');
  }

  private barePart(label: string): string {
    const ending = `."()|${this.alsoEnding}`;
    while (this.offset < this.text.length && !ending.includes(this.text.charAt(this.offset))) this.offset++;
    const name = this.text.slice(this.partStart, this.offset);
    if (name === "") this.fail(`the ${label} is missing`);
    if (name !== name.trim())
      this.fail("the name starts or ends with a space; quote it if that is meant", this.partStart);
    return name;
  }
}
