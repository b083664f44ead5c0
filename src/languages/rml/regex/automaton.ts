// Matches by reading each character once. The deterministic automaton is built from the nondeterministic one as texts
// need its parts, so most characters cost one look into a table.

import { Nfa, type State } from './nfa';
import { WORD, type Anchor, type Pattern } from './syntax';

/** What stands on one side of a place in the text. */
type Neighbour = 'edge' | 'word' | 'other';

/** A state of the deterministic automaton: all the states that the other one may be in. */
interface StateSet {
  readonly states: readonly State[];
  readonly before: Neighbour;
  /** Set if the rest of the text does not matter. */
  readonly verdict: boolean | undefined;
  readonly nextByAscii: (StateSet | undefined)[];
  readonly nextByOther: Map<number, StateSet>;
  matchesAtEnd: boolean | undefined;
}

const ASCII = 128;
/** When the known sets have this many members and table entries in all, they are forgotten. */
const MOST_REMEMBERED = 1_000_000;
/** Made on first use: its classes take a millisecond of every start. */
let wordCharacter: RegExp | undefined;

const MATCHED = createSet([], 'other', true);
const FAILED = createSet([], 'other', false);

export class Automaton {
  private readonly start: State;
  /** Whether a match can begin after the first character, as one of `^a` cannot. */
  private readonly canStartLater: boolean;
  private readonly known = new Map<string, StateSet>();
  private remembered = 0;
  private first: StateSet;
  private visits = 0;

  constructor(pattern: Pattern) {
    this.start = new Nfa(pattern).start;
    this.canStartLater = this.reach([this.start], (anchor) => anchor !== 'start').length > 0;
    this.first = createSet([this.start], 'edge');
  }

  test(text: string): boolean {
    let set = this.first;
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit < ASCII) {
        set = set.nextByAscii[unit] ?? this.learn(set, unit);
      } else {
        const codePoint = text.codePointAt(at) ?? unit;
        if (codePoint > 0xffff) at++;
        set = set.nextByOther.get(codePoint) ?? this.learn(set, codePoint);
      }
      if (set.verdict !== undefined) return set.verdict;
    }
    set.matchesAtEnd ??= this.reachBefore('edge', set).some(({ kind }) => kind === 'match');
    return set.matchesAtEnd;
  }

  private learn(from: StateSet, codePoint: number): StateSet {
    const next = this.successor(from, codePoint);
    if (codePoint < ASCII) from.nextByAscii[codePoint] = next;
    else from.nextByOther.set(codePoint, next);
    return next;
  }

  private successor(from: StateSet, codePoint: number): StateSet {
    wordCharacter ??= new RegExp(`[${WORD}]`, 'u');
    const neighbour = wordCharacter.test(String.fromCodePoint(codePoint)) ? 'word' : 'other';
    const states = new Set(this.canStartLater ? [this.start] : []);
    for (const state of this.reachBefore(neighbour, from)) {
      if (state.kind === 'match') return MATCHED;
      if (state.kind === 'character' && state.accepts(codePoint)) states.add(state.next);
    }
    return states.size === 0 ? FAILED : this.intern([...states], neighbour);
  }

  private intern(states: State[], before: Neighbour): StateSet {
    const key =
      before +
      Int32Array.from(states, ({ id }) => id)
        .sort()
        .join();
    let set = this.known.get(key);
    if (set) return set;
    if (this.remembered > MOST_REMEMBERED) {
      this.known.clear();
      this.remembered = 0;
      this.first = createSet([this.start], 'edge');
    }
    set = createSet(states, before);
    this.known.set(key, set);
    this.remembered += states.length + ASCII;
    return set;
  }

  private reachBefore(after: Neighbour, { states, before }: StateSet): State[] {
    return this.reach(states, (anchor) => anchorHolds(anchor, before, after));
  }

  /** The states that read a character or match, and that can be reached from `from` without reading. */
  private reach(from: readonly State[], passes: (anchor: Anchor) => boolean): State[] {
    const visit = ++this.visits;
    const found: State[] = [];
    const waiting = [...from];
    for (let state = waiting.pop(); state; state = waiting.pop()) {
      if (state.visit === visit) continue;
      state.visit = visit;
      if (state.kind === 'fork') {
        state.targets ??= state.makeTargets();
        for (const target of state.targets) waiting.push(target);
      } else if (state.kind !== 'anchor') {
        found.push(state);
      } else if (passes(state.anchor)) {
        waiting.push(state.next);
      }
    }
    return found;
  }
}

function createSet(states: readonly State[], before: Neighbour, verdict?: boolean): StateSet {
  const nextByAscii = new Array<undefined>(ASCII).fill(undefined);
  return { states, before, verdict, nextByAscii, nextByOther: new Map(), matchesAtEnd: undefined };
}

function anchorHolds(anchor: Anchor, before: Neighbour, after: Neighbour): boolean {
  switch (anchor) {
    case 'start':
      return before === 'edge';
    case 'end':
      return after === 'edge';
    case 'wordStart':
      return before !== 'word' && after === 'word';
    case 'wordEnd':
      return before === 'word' && after !== 'word';
    case 'wordEdge':
      return (before === 'word') !== (after === 'word');
    case 'noWordEdge':
      return (before === 'word') === (after === 'word');
  }
}
