// What a control program offers in one graph: the rule calls that may come next, and whether it may end.

import { refuse } from '../grammar/grammar';
import { UNSET, type Vertex } from '../values/vertex';
import {
  activationOf,
  afterCall,
  assigned,
  inputsOf,
  isCallSite,
  isOutermostRecipe,
  valueOf,
  type Activation,
  type CallPoint,
  type ControlPoint,
} from './activations';
import type { Position, Positions } from './positions';

// A program may compute without applying a rule. Past these bounds it is taken never to stop.
const MOST_SILENT_STEPS = 1_000_000;
const MOST_NESTED_CONDITIONS = 500;

/** A walk of so many silent steps may be going round in a circle, and starts to note where it has been. */
const SHORT_WALK = 32;

/** What the walk has to ask about the graph. */
export interface Oracle<Step> {
  /** `inputs` has UNSET for a parameter that is not given. `isCondition` says that the call is part of one. */
  stepAt(call: CallPoint, inputs: readonly Vertex[], isCondition: boolean): Step;
  /** Whether it can be taken, and the recipes and atomic blocks that it is in be finished, until only `depth` are open. */
  succeeds(step: Step, depth: number): boolean;
}

export interface Exit extends ControlPoint {
  /** The parameters of the outermost recipe, if that has ended here. */
  readonly returned?: readonly Vertex[] | undefined;
}

interface WalkPoint extends Exit {
  /** Set within a choice or a condition, whose calls are offered together. */
  readonly offeredAt?: Position;
  /** The fewest scopes that have been open on the way. A condition holds only if those opened since can be finished. */
  readonly depth?: number;
}

export interface Offers<Step> {
  readonly steps: Step[];
  /** Where the walk has reached its goal without a step. */
  readonly exits: Exit[];
}

/** The goal of a walk that is to go on to the end of the program. */
export const PROGRAM_END = -1;

/** Walks from the points until only `floor` recipes and atomic blocks are open. `truth` is the vertex of `true`. */
export function offersAt<Step>(
  points: readonly ControlPoint[],
  floor: number,
  oracle: Oracle<Step>,
  positions: Positions,
  truth: Vertex,
): Offers<Step> {
  const isGoal = ({ position, activation }: ControlPoint): boolean =>
    floor === PROGRAM_END
      ? position.head.kind === 'end' && !activation.caller
      : activation.depth + position.depth <= floor;
  return new Walk(oracle, positions, truth).from(points, isGoal, 0);
}

class Walk<Step> {
  private silentSteps = 0;
  private readonly conditions: (ControlPoint & { readonly offers: Offers<Step> })[] = [];
  private readonly activations = new Activations();

  constructor(
    private readonly oracle: Oracle<Step>,
    private readonly positions: Positions,
    private readonly truth: Vertex,
  ) {}

  from(
    points: readonly WalkPoint[],
    isGoal: (point: ControlPoint) => boolean,
    nesting: number,
  ): Offers<Step> {
    const offers: Offers<Step> = { steps: [], exits: [] };
    const waiting: WalkPoint[] = [];
    for (let i = points.length - 1; i >= 0; i--) waiting.push(points[i]);
    const calls: ControlPoint[] = [];
    let seen: Set<string> | undefined;
    for (let point = waiting.pop(); point; point = waiting.pop()) {
      const { position, activation, offeredAt = position, returned } = point;
      const { head } = position;
      if (isGoal(point)) {
        offers.exits.push({ position, activation, returned });
      } else if (isCallSite(position) && position.head.callee.kind === 'rule') {
        // Identical calls count once, unless they are parts of different conditions.
        if (calls.some((call) => isSamePoint(call, point))) continue;
        calls.push(point);
        offers.steps.push(
          this.oracle.stepAt(
            { site: position, activation, offeredAt },
            inputsOf(position, activation),
            nesting > 0,
          ),
        );
      } else {
        this.silentSteps++;
        const isEndless = this.silentSteps > MOST_SILENT_STEPS || nesting > MOST_NESTED_CONDITIONS;
        if (isEndless && 'origin' in head)
          refuse(head.origin, 'endless', 'The program goes on and on here without applying a rule.');
        if (this.silentSteps > SHORT_WALK) {
          seen ??= new Set();
          const key = `${position.id} ${this.activations.idOf(activation)}`;
          if (seen.has(key)) continue;
          seen.add(key);
        }
        this.advance(point, waiting, offers, nesting);
      }
    }
    return offers;
  }

  /** Adds the points that follow to `waiting`, the first last. */
  private advance(point: WalkPoint, waiting: WalkPoint[], offers: Offers<Step>, nesting: number): void {
    const { position, activation, offeredAt = position } = point;
    const { head, rest } = position;
    const depth = Math.min(point.depth ?? Infinity, activation.depth + position.depth);
    switch (head.kind) {
      case 'call':
        if (isCallSite(position) && head.callee.kind !== 'rule') {
          const inputs = inputsOf(position, activation);
          const values = head.callee.variables.map((_, variable) => inputs.at(variable) ?? UNSET);
          const inner = this.changed(
            activation,
            activationOf(values, [], { site: position, activation, offeredAt }),
          );
          waiting.push({ position: this.positions.startOf(head.callee), activation: inner, depth });
        }
        break;
      case 'end':
        if (activation.caller) {
          const { caller, values } = activation;
          const returned = isOutermostRecipe(activation) ? values : undefined;
          waiting.push({
            position: caller.site.rest,
            activation: this.changed(caller.activation, afterCall(caller, values)),
            depth,
            returned,
          });
        }
        break;
      case 'assignment': {
        const value = valueOf(head.value, activation, head);
        waiting.push({
          position: rest,
          activation: this.changed(activation, assigned(activation, head.variable, value)),
          depth,
        });
        break;
      }
      case 'close':
      case 'test':
        if (head.kind === 'close' || valueOf(head.value, activation, head) === this.truth)
          waiting.push({ position: rest, activation, depth });
        break;
      case 'if':
      case 'while':
      case 'until': {
        const { steps, exits } = this.conditionAt({ position, activation, offeredAt, depth }, nesting);
        for (const step of steps) if (!offers.steps.includes(step)) offers.steps.push(step);
        for (let i = exits.length - 1; i >= 0; i--) waiting.push({ ...exits[i], depth });
        if (exits.length === 0 && !steps.some((step) => this.oracle.succeeds(step, depth)))
          waiting.push({ position: position.branches.failure, activation, depth });
        break;
      }
      default:
        for (let { options } = position.branches, i = options.length - 1; i >= 0; i--)
          waiting.push({
            position: options[i],
            activation,
            offeredAt: options[i] === rest ? rest : offeredAt,
            depth,
          });
    }
  }

  private changed(before: Activation, after: Activation): Activation {
    this.activations.first(before);
    return this.activations.first(after);
  }

  private conditionAt(point: WalkPoint, nesting: number): Offers<Step> {
    const known = this.conditions.find((each) => isSamePoint(each, point));
    if (known) return known.offers;
    const { position, activation, offeredAt, depth } = point;
    const { condition, success } = position.branches;
    const hasRun = (reached: ControlPoint): boolean =>
      reached.position === success && reached.activation.level === activation.level;
    const offers = this.from([{ position: condition, activation, offeredAt, depth }], hasRun, nesting + 1);
    if (offers.steps.length > 0) this.conditions.push({ position, activation, offers });
    return offers;
  }
}

function isSamePoint(a: ControlPoint, b: ControlPoint): boolean {
  return a.position === b.position && a.activation === b.activation;
}

/** Makes equal activations one object, so that a point is known when it is reached again. */
class Activations {
  // Most walks call no procedure and assign nothing, and so need neither.
  private byKey: Map<string, Activation> | undefined;
  private ids: Map<Activation, number> | undefined;

  /** The first that was equal to this one. */
  first(activation: Activation): Activation {
    const { caller, values, lastSet } = activation;
    const key = `${caller ? [caller.site.id, caller.offeredAt.id, this.idOf(caller.activation)].join() : ''} ${values.join()} ${lastSet.join()}`;
    this.byKey ??= new Map();
    const known = this.byKey.get(key) ?? activation;
    this.byKey.set(key, known);
    return known;
  }

  idOf(activation: Activation): number {
    this.ids ??= new Map();
    const id = this.ids.get(activation) ?? this.ids.size;
    this.ids.set(activation, id);
    return id;
  }
}
