// The control of a state: a position, the calls that have led to it, and the variables that they all hold.

import { refuse } from '../grammar/grammar';
import { UNSET, type Vertex } from '../graphs/vertex';
import type { Position, Positions } from './positions';
import { outputsOf, type Call, type Operand, type Procedure, type Term, type Variable } from './terms';

/** A position whose first term is a call. */
export type CallSite = Position & { readonly head: Call & Term };

export function isCallSite(position: Position): position is CallSite {
  return position.head.kind === 'call';
}

/** One run of a procedure. It is never changed: an assignment makes another. */
export interface Activation {
  readonly values: readonly Vertex[];
  readonly caller: { readonly site: CallSite; readonly activation: Activation } | undefined;
  /** How many calls lie between it and the main program. */
  readonly level: number;
  /** How many recipes and atomic blocks are open around its body. */
  readonly depth: number;
  /** How many are open around the outermost recipe that it is part of. -1 outside all recipes. */
  readonly recipeDepth: number;
}

export interface ControlPoint {
  readonly position: Position;
  readonly activation: Activation;
}

/** A point without its values, which it lists from the innermost activation outwards. */
export interface Frame {
  readonly id: number;
  readonly position: Position;
  readonly held: readonly Variable[];
  /** That of the call which this is within. */
  readonly outer: Frame | undefined;
  /** As in its activation, and with the atomic blocks around its position. */
  readonly depth: number;
  readonly recipeDepth: number;
}

export interface ControlState {
  readonly frame: Frame;
  readonly held: readonly Vertex[];
  /** The parameters of the outermost recipe, if that has just ended. */
  readonly returned?: readonly Vertex[] | undefined;
}

const NONE: readonly Variable[] = [];

export class Frames {
  private readonly frames: Frame[] = [];
  /** By the id + 1 of an outer frame, then by a position. */
  private readonly inner: (Map<Position, Frame[]> | undefined)[] = [];
  private readonly outputs = new Map<Call, readonly Variable[]>();

  constructor(readonly positions: Positions) {}

  byId(id: number): Frame {
    return this.frames[id];
  }

  start(main: Procedure): ControlState {
    const activation = {
      values: main.variables.map(() => UNSET),
      caller: undefined,
      level: 0,
      depth: 0,
      recipeDepth: -1,
    };
    return this.settle({ position: this.positions.startOf(main), activation }, NONE, (vertex) => vertex);
  }

  /** After a rule's call. `args` has an image for each parameter, and `fateOf` tells what the rule has made of a vertex. */
  after(
    site: CallSite,
    activation: Activation,
    args: readonly Vertex[],
    fateOf: (vertex: Vertex) => Vertex,
  ): ControlState {
    return this.settle(
      { position: site.rest, activation: withOutputs(activation, site.head, args) },
      this.outputsOf(site.head),
      fateOf,
    );
  }

  restore({ frame, held }: ControlState): ControlPoint {
    const chain: Frame[] = [];
    for (let each: Frame | undefined = frame; each; each = each.outer) chain.push(each);
    let end = held.length;
    let caller: Activation['caller'];
    for (let i = chain.length - 1; ; i--) {
      const { position, held: variables } = chain[i];
      const values = position.procedure.variables.map(() => UNSET);
      end -= variables.length;
      for (let k = 0; k < variables.length; k++) values[variables[k]] = held[end + k];
      const activation = activationOf(values, caller);
      if (i === 0 || !isCallSite(position)) return { position, activation };
      caller = { site: position, activation };
    }
  }

  /** Goes on past what needs no look at the graph: assignments, and the ends of blocks and procedures. */
  private settle(
    point: ControlPoint,
    outputs: readonly Variable[],
    fateOf: (vertex: Vertex) => Vertex,
  ): ControlState {
    let { position, activation } = point;
    let justSet = outputs;
    let returned: readonly Vertex[] | undefined;
    for (;;) {
      const { head } = position;
      if (head.kind === 'assignment') {
        activation = assigned(activation, head.variable, valueOf(head.value, activation, head));
      } else if (head.kind === 'end' && activation.caller) {
        if (isOutermostRecipe(activation)) returned = activation.values;
        position = activation.caller.site;
        justSet = this.outputsOf(activation.caller.site.head);
        activation = withOutputs(
          activation.caller.activation,
          activation.caller.site.head,
          activation.values,
        );
      } else if (head.kind !== 'close') {
        break;
      }
      position = position.rest;
    }

    const callers: NonNullable<Activation['caller']>[] = [];
    for (let { caller } = activation; caller; caller = caller.activation.caller) callers.push(caller);
    let outer: Frame | undefined;
    for (const { site, activation } of callers.reverse()) {
      const set = this.outputsOf(site.head);
      outer = this.frameOf(
        outer,
        site,
        site.rest.live.filter((variable) => !set.includes(variable)),
        activation,
      );
    }
    // The outputs of the last call are held for one step, even if nothing reads them.
    const { live } = position;
    const isLive = (variable: Variable): boolean => live.includes(variable);
    const variables = justSet.every(isLive)
      ? live
      : [...new Set([...live, ...justSet])].sort((a, b) => a - b);
    const frame = this.frameOf(outer, position, variables, activation);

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

  private frameOf(
    outer: Frame | undefined,
    position: Position,
    held: readonly Variable[],
    activation: Activation,
  ): Frame {
    const index = outer ? outer.id + 1 : 0;
    const byPosition = this.inner[index] ?? new Map<Position, Frame[]>();
    const alike = byPosition.get(position) ?? [];
    for (const frame of alike)
      if (
        frame.held === held ||
        (frame.held.length === held.length && frame.held.every((each, i) => each === held[i]))
      )
        return frame;
    const { depth, recipeDepth } = activation;
    const frame = {
      id: this.frames.length,
      position,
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

  private outputsOf(call: Call): readonly Variable[] {
    let outputs = this.outputs.get(call);
    if (!outputs) {
      outputs = outputsOf(call);
      this.outputs.set(call, outputs);
    }
    return outputs;
  }
}

export function activationOf(values: readonly Vertex[], caller: Activation['caller']): Activation {
  if (!caller) return { values, caller, level: 0, depth: 0, recipeDepth: -1 };
  const { site, activation } = caller;
  const around = activation.depth + site.depth;
  const isRecipe = site.head.callee.kind === 'recipe';
  const recipeDepth = isRecipe && activation.recipeDepth < 0 ? around : activation.recipeDepth;
  return { values, caller, level: activation.level + 1, depth: around + (isRecipe ? 1 : 0), recipeDepth };
}

export function isOutermostRecipe({ recipeDepth, caller }: Activation): boolean {
  return recipeDepth >= 0 && caller?.activation.recipeDepth === -1;
}

export function assigned(activation: Activation, variable: Variable, value: Vertex): Activation {
  return { ...activation, values: activation.values.with(variable, value) };
}

/** With what a call has passed out. */
export function withOutputs(activation: Activation, { args }: Call, images: readonly Vertex[]): Activation {
  let result = activation;
  for (let i = 0; i < args.length; i++) {
    const arg = args[i];
    if (arg && 'output' in arg) result = assigned(result, arg.output, images[i]);
  }
  return result;
}

/** Ends the run if the expression has no value. */
export function valueOf({ formula }: Operand, { values }: Activation, { origin }: Term): Vertex {
  const value = formula.evaluate(values);
  return value === UNSET
    ? refuse(origin, 'no-value', 'An expression here has no value, as after a division by zero.')
    : value;
}

/** Nothing is left of the program. An error state is final only then, since no condition is tried in it. */
export function hasEnded({ position, outer }: Frame): boolean {
  return position.head.kind === 'end' && !outer;
}
