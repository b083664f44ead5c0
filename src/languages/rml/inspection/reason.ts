import type { Relation } from '../../../relation/relation';
import type { Claim } from '../../../seam/inspector';

/** A claim, and what it rests on. */
export interface Reason extends Claim {
  /** The kind of formula, or where a tuple came from. */
  readonly rule: string;
  /** The claim is about the state just before this step. */
  readonly step: number;
  /** For a closure: the values along the path, and the edges that it was found in. */
  readonly path?: { readonly values: readonly string[]; readonly edges: () => Relation };
  /** Beside the main line of the derivation, so its grounds are shown only on request. */
  readonly isAside?: boolean;
  /** Computed on demand, since a derivation can be as long as the run. */
  readonly grounds?: (() => Reason[]) | undefined;
}

export const quote = (value: string): string => `"${value}"`;
