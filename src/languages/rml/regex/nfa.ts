// A pattern as a nondeterministic automaton (Thompson's construction). Counted repeats are unrolled only as far as a
// text gets, so `(a{1,1000}){1,1000}` does not start with a million states.

import { PatternError, type Anchor, type Pattern } from './syntax';

const MOST_STATES = 500_000;

type Shape =
  | { readonly kind: 'character'; readonly accepts: (codePoint: number) => boolean; readonly next: State }
  | { readonly kind: 'anchor'; readonly anchor: Anchor; readonly next: State }
  /** Goes on to all its targets without reading. They are made on first use. */
  | { readonly kind: 'fork'; readonly makeTargets: () => State[]; targets?: State[] }
  | { readonly kind: 'match' };

/** `visit` is for whoever walks the automaton, to mark where it has been. */
export type State = Shape & { readonly id: number; visit: number };

export class Nfa {
  readonly start: State;
  private stateCount = 0;
  private readonly sets = new Map<string, RegExp>();

  constructor(pattern: Pattern) {
    this.start = this.build(pattern, this.state({ kind: 'match' }));
  }

  /** A state from which `pattern` leads to `next`. */
  private build(pattern: Pattern, next: State): State {
    switch (pattern.kind) {
      case 'character':
        return this.state({ kind: 'character', accepts: this.acceptor(pattern), next });
      case 'anchor':
        return this.state({ kind: 'anchor', anchor: pattern.anchor, next });
      case 'group':
        return this.build(pattern.body, next);
      case 'sequence':
        return pattern.parts.reduceRight((rest, part) => this.build(part, rest), next);
      case 'choice':
        return this.state({
          kind: 'fork',
          makeTargets: () => pattern.options.map((option) => this.build(option, next)),
        });
      case 'repeat':
        return this.repeat(pattern, 0, next);
      case 'backReference':
        throw new Error('No automaton can follow a back-reference.');
    }
  }

  /** The state after `done` repetitions. */
  private repeat(pattern: Pattern & { kind: 'repeat' }, done: number, next: State): State {
    const { body, least, most } = pattern;
    if (done === most) return next;
    const fork: State = this.state({
      kind: 'fork',
      makeTargets: () => {
        const loops = done >= least && most === Infinity;
        const again = this.build(body, loops ? fork : this.repeat(pattern, done + 1, next));
        return done >= least ? [again, next] : [again];
      },
    });
    return fork;
  }

  private acceptor({ source, codePoint }: Pattern & { kind: 'character' }): (codePoint: number) => boolean {
    if (codePoint !== undefined) return (other) => other === codePoint;
    const set = this.sets.get(source) ?? new RegExp(source, 'su');
    this.sets.set(source, set);
    return (other) => set.test(String.fromCodePoint(other));
  }

  private state(shape: Shape): State {
    if (this.stateCount === MOST_STATES)
      throw new PatternError('is too large', 0, 'Use smaller counts in its repeats.');
    return Object.assign(shape, { id: this.stateCount++, visit: 0 });
  }
}
