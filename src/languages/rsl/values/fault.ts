/** What a rule cannot do with the values that it has met. Whoever catches it knows the rule. */
export class Fault extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}
