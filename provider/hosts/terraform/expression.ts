/** HCL that is written as it is in place of a value, such as a reference to another resource. */
export class Expression {
  constructor(readonly code: string) {}
}
