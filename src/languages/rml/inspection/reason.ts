import type { Range } from '../../../text/diagnostic';
import type { Relation } from '../../../relation/relation';

/** One line of a derivation: something that is true or false, and why. */
export interface Reason {
  readonly holds: boolean;
  /** A tuple, or a formula with its attributes replaced by their values. */
  readonly claim: string;
  readonly because: string;
  readonly place?: { readonly file: string; readonly range?: Range | undefined } | undefined;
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
