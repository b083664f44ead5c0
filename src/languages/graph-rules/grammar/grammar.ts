// A grammar as it is written, before anything in it is understood.

import type { Diagnostic, Span } from '../../../text/diagnostic';
import type { Problem, Source } from '../../../text/source';

/** Where something is written. */
export interface Origin {
  readonly source: Source;
  readonly span?: Span | undefined;
  /** The node or edge that is meant, where the place alone does not show it: "Node n3". */
  readonly subject?: string | undefined;
}

export interface DrawnNode {
  readonly id: string;
  readonly layout?: string | undefined;
  readonly origin: Origin;
}

/** A node has no text of its own: its labels are edges from it to itself. */
export interface DrawnEdge {
  readonly from: string;
  readonly to: string;
  readonly text: string;
  readonly layout?: string | undefined;
  readonly origin: Origin;
}

/** A start graph, a rule or a type graph. */
export interface Drawing {
  readonly origin: Origin;
  readonly attributes: ReadonlyMap<string, string>;
  readonly nodes: readonly DrawnNode[];
  readonly edges: readonly DrawnEdge[];
}

export interface ProgramText {
  readonly source: Source;
  readonly span: Span;
}

export interface Setting {
  readonly value: string;
  readonly origin: Origin;
}

/** Parts by their full names. Each is read when it is asked for, since a fault in one that is not used does not matter. */
export type Parts<Part> = ReadonlyMap<string, () => Part>;

export interface Grammar {
  readonly origin: Origin;
  readonly graphs: Parts<Drawing>;
  readonly rules: Parts<Drawing>;
  readonly types: Parts<Drawing>;
  readonly programs: Parts<ProgramText>;
  readonly settings: ReadonlyMap<string, Setting>;
  /** The rules that are known to be disabled without being read. */
  readonly disabled?: ReadonlySet<string>;
}

export function diagnosticAt(
  { source, span, subject }: Origin,
  problem: Problem,
  severity: Diagnostic['severity'] = 'error',
): Diagnostic {
  const { code, hint } = problem;
  const message = subject ? `${subject}: ${problem.message}` : problem.message;
  return span
    ? source.diagnose(severity, span, { ...problem, message })
    : { severity, code, message, hint, file: source.name };
}

/** A fault of a grammar, which ends the work on the part that has it. */
export class Refusal extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

export function refuse(origin: Origin, code: string, message: string, hint?: string): never {
  throw new Refusal(diagnosticAt(origin, { code, message, hint }));
}

/** The result of `work`, or undefined with its refusal added to `diagnostics`. */
export function unlessRefused<Result>(diagnostics: Diagnostic[], work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    diagnostics.push(error.diagnostic);
    return undefined;
  }
}
