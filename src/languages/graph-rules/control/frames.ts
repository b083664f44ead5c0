// The control of a state, as a number and a list of vertices.

import { UNSET, type Vertex } from '../values/vertex';
import {
  activationOf,
  afterCall,
  assigned,
  isCallSite,
  isOutermostRecipe,
  valueOf,
  type Activation,
  type CallPoint,
  type ControlPoint,
} from './activations';
import type { Position, Positions } from './positions';
import type { Procedure, Variable } from './terms';

/**
 * A point without its values. States have one frame just where Groove gives them one. That is not only a matter of what
 * may follow: it also tells apart the outputs of the last call, and the offers from which a procedure was called.
 */
export interface Frame {
  readonly id: number;
  readonly position: Position;
  /** Set if the frame waits for the call at its position to end. */
  readonly offeredAt: Position | undefined;
  readonly lastSet: readonly Variable[];
  /** The variables that may yet be read, and those of `lastSet`. */
  readonly held: readonly Variable[];
  /** That of the call which this is within. */
  readonly outer: Frame | undefined;
  /** As in its activation, and with the atomic blocks around its position. */
  readonly depth: number;
  readonly recipeDepth: number;
}

export interface ControlState {
  readonly frame: Frame;
  /** The values of its variables, then those of the outer frames. */
  readonly held: readonly Vertex[];
  /** The parameters of the outermost recipe, if that has just ended. */
  readonly returned?: readonly Vertex[] | undefined;
}

export class Frames {
  private readonly frames: Frame[] = [];
  /** By the id + 1 of their outer frame, then by position. */
  private readonly inner: (Map<Position, Frame[]> | undefined)[] = [undefined];

  /** Where a call in the main program leads, by its site's id, if that program has no variables. */
  private readonly plainSuccessors: (ControlState | undefined)[] = [];

  constructor(readonly positions: Positions) {}

  byId(id: number): Frame {
    return this.frames[id];
  }

  start(main: Procedure): ControlState {
    const activation = activationOf(
      main.variables.map(() => UNSET),
      [],
      undefined,
    );
    return this.settle(this.positions.startOf(main), activation, (vertex) => vertex);
  }

  /** After a rule's call. `args` has an image for each parameter, and `fateOf` tells what the rule has made of a vertex. */
  after(call: CallPoint, args: readonly Vertex[], fateOf: (vertex: Vertex) => Vertex): ControlState {
    const { site, activation } = call;
    const isPlain = !activation.caller && activation.values.length === 0;
    const control =
      (isPlain ? this.plainSuccessors[site.id] : undefined) ??
      this.settle(site.rest, afterCall(call, args), fateOf);
    if (isPlain) this.plainSuccessors[site.id] = control;
    return control;
  }

  restore({ frame, held }: ControlState): ControlPoint {
    const chain: Frame[] = [];
    for (let each: Frame | undefined = frame; each; each = each.outer) chain.push(each);
    let end = held.length;
    let caller: CallPoint | undefined;
    for (let i = chain.length - 1; ; i--) {
      const { position, offeredAt, lastSet, held: variables } = chain[i];
      const values = position.procedure.variables.map(() => UNSET);
      end -= variables.length;
      for (let k = 0; k < variables.length; k++) values[variables[k]] = held[end + k];
      const activation = activationOf(values, lastSet, caller);
      if (!offeredAt || !isCallSite(position)) return { position, activation };
      caller = { site: position, activation, offeredAt };
    }
  }

  /** Goes on past what needs no look at the graph: assignments, and the ends of blocks and procedures. */
  private settle(from: Position, within: Activation, fateOf: (vertex: Vertex) => Vertex): ControlState {
    let position = from;
    let activation = within;
    let returned: readonly Vertex[] | undefined;
    for (; ; position = position.rest) {
      const { head } = position;
      if (head.kind === 'assignment') {
        activation = assigned(activation, head.variable, valueOf(head.value, activation, head));
      } else if (head.kind === 'end' && activation.caller) {
        if (isOutermostRecipe(activation)) returned = activation.values;
        position = activation.caller.site;
        activation = afterCall(activation.caller, activation.values);
      } else if (head.kind !== 'close') {
        break;
      }
    }

    const frame = this.frameOf(
      activation.caller && this.outerFrameOf(activation.caller),
      position,
      undefined,
      activation,
    );
    const held: Vertex[] = [];
    let owner: Activation | undefined = activation;
    for (
      let each: Frame | undefined = frame;
      each && owner;
      each = each.outer, owner = owner.caller?.activation
    )
      for (const variable of each.held) held.push(fateOf(owner.values[variable]));
    return { frame, held, returned };
  }

  private outerFrameOf(innermost: CallPoint): Frame | undefined {
    const calls: CallPoint[] = [];
    for (let call: CallPoint | undefined = innermost; call; call = call.activation.caller) calls.push(call);
    return calls.reduceRight<Frame | undefined>(
      (outer, { site, offeredAt, activation }) => this.frameOf(outer, site, offeredAt, activation),
      undefined,
    );
  }

  private frameOf(
    outer: Frame | undefined,
    position: Position,
    offeredAt: Position | undefined,
    activation: Activation,
  ): Frame {
    const { live, isAlwaysDone } = offeredAt ?? position;
    const lastSet = isAlwaysDone
      ? activation.lastSet.filter((variable) => !live.includes(variable))
      : activation.lastSet;
    const index = outer ? outer.id + 1 : 0;
    const byPosition = this.inner[index] ?? new Map<Position, Frame[]>();
    const alike = byPosition.get(position) ?? [];
    for (const frame of alike)
      if (frame.offeredAt === offeredAt && areEqual(frame.lastSet, lastSet)) return frame;

    const outputs = isCallSite(position) ? position.head.outputs : [];
    const kept = offeredAt
      ? position.rest.live.filter((variable) => !outputs.includes(variable))
      : [...live, ...lastSet];
    const held = [...new Set(kept)].sort((a, b) => a - b);
    const { depth, recipeDepth } = activation;
    const frame = {
      id: this.frames.length,
      position,
      offeredAt,
      lastSet,
      held,
      outer,
      depth: depth + position.depth,
      recipeDepth,
    };
    this.frames.push(frame);
    this.inner.push(undefined);
    this.inner[index] = byPosition.set(position, [...alike, frame]);
    return frame;
  }
}

function areEqual(a: readonly Variable[], b: readonly Variable[]): boolean {
  return a === b || (a.length === b.length && a.every((variable, i) => variable === b[i]));
}

/** Nothing is left of the program. An error state is final only then, since no condition is tried in it. */
export function hasEnded({ position, outer }: Frame): boolean {
  return position.head.kind === 'end' && !outer;
}
