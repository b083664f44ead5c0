/** A language's part of the course. */
export interface Lessons {
  /** Their heading in the list of contents. */
  readonly title: string;
  /** Markdown, by paths that end in `NUMBER-ID.md`. */
  readonly files: Readonly<Record<string, string>>;
  /** The relation that is compared, and a program to start from, where a solution shows them. */
  startOf?(solution: string): { relation: string; starter: string } | undefined;
}
