// What a control program offers in one graph: the rule calls that may come next, and whether it may end.

import { refuse } from '../grammar/grammar';
import { UNSET, type Vertex } from '../graphs/vertex';
import {
  activationOf,
  assigned,
  isCallSite,
  isOutermostRecipe,
  valueOf,
  withOutputs,
  type Activation,
  type CallSite,
  type ControlPoint,
} from './frames';
import type { Position, Positions } from './positions';

// A program may compute without applying a rule. Past these bounds it is taken never to stop.
const MOST_SILENT_STEPS = 1_000_000;
const MOST_NESTED_CONDITIONS = 500;

/** A walk of so many silent steps may be going round in a circle, and starts to note where it has been. */
const SHORT_WALK = 32;

/** What the walk has to ask about the graph. */
export interface Oracle<Step> {
  /** `inputs` has UNSET for a parameter that is not given. `isCondition` says that the call is part of one. */
  stepAt(site: CallSite, activation: Activation, inputs: readonly Vertex[], isCondition: boolean): Step;
  /** Whether it can be taken, and the recipes and atomic blocks that it is in be finished, until only `depth` are open. */
  succeeds(step: Step, depth: number): boolean;
}

export interface Exit extends ControlPoint {
  /** The parameters of the outermost recipe, if that has ended here. */
  readonly returned?: readonly Vertex[] | undefined;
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
    points: readonly ControlPoint[],
    isGoal: (point: ControlPoint) => boolean,
    nesting: number,
  ): Offers<Step> {
    const offers: Offers<Step> = { steps: [], exits: [] };
    const waiting: Exit[] = points.toReversed();
    const calls: ControlPoint[] = [];
    let seen: Set<string> | undefined;
    for (let point = waiting.pop(); point; point = waiting.pop()) {
      const { position, activation } = point;
      const { head } = position;
      if (isGoal(point)) {
        offers.exits.push(point);
      } else if (isCallSite(position) && position.head.callee.kind === 'rule') {
        // Identical calls count once, unless they are parts of different conditions.
        if (calls.some((call) => isSamePoint(call, point))) continue;
        calls.push(point);
        offers.steps.push(
          this.oracle.stepAt(position, activation, this.inputsOf(position, activation), nesting > 0),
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
  private advance(
    { position, activation }: ControlPoint,
    waiting: Exit[],
    offers: Offers<Step>,
    nesting: number,
  ): void {
    const { head, rest } = position;
    switch (head.kind) {
      case 'call':
        if (isCallSite(position) && head.callee.kind !== 'rule') {
          const inputs = this.inputsOf(position, activation);
          const values = head.callee.variables.map((_, variable) => inputs.at(variable) ?? UNSET);
          waiting.push({
            position: this.positions.startOf(head.callee),
            activation: this.changed(activation, activationOf(values, { site: position, activation })),
          });
        }
        break;
      case 'end':
        if (activation.caller) {
          const { site, activation: outer } = activation.caller;
          const returned = isOutermostRecipe(activation) ? activation.values : undefined;
          waiting.push({
            position: site.rest,
            activation: this.changed(outer, withOutputs(outer, site.head, activation.values)),
            returned,
          });
        }
        break;
      case 'close':
        waiting.push({ position: rest, activation });
        break;
      case 'assignment':
        waiting.push({
          position: rest,
          activation: this.changed(
            activation,
            assigned(activation, head.variable, valueOf(head.value, activation, head)),
          ),
        });
        break;
      case 'test':
        if (valueOf(head.value, activation, head) === this.truth)
          waiting.push({ position: rest, activation });
        break;
      case 'if':
      case 'while':
      case 'until': {
        const { steps, exits } = this.conditionAt({ position, activation }, nesting);
        for (const step of steps) if (!offers.steps.includes(step)) offers.steps.push(step);
        const depth = activation.depth + position.depth;
        if (exits.length > 0) waiting.push(...exits.toReversed());
        else if (!steps.some((step) => this.oracle.succeeds(step, depth)))
          waiting.push({ position: position.branches.failure, activation });
        break;
      }
      default: {
        const { options } = position.branches;
        for (let i = options.length - 1; i >= 0; i--) waiting.push({ position: options[i], activation });
      }
    }
  }

  private changed(before: Activation, after: Activation): Activation {
    this.activations.first(before);
    return this.activations.first(after);
  }

  private conditionAt(point: ControlPoint, nesting: number): Offers<Step> {
    const known = this.conditions.find((each) => isSamePoint(each, point));
    if (known) return known.offers;
    const { position, activation } = point;
    const { condition, success } = position.branches;
    const hasRun = (reached: ControlPoint): boolean =>
      reached.position === success && reached.activation.level === activation.level;
    const offers = this.from([{ position: condition, activation }], hasRun, nesting + 1);
    if (offers.steps.length > 0) this.conditions.push({ position, activation, offers });
    return offers;
  }

  private inputsOf({ head }: CallSite, activation: Activation): Vertex[] {
    return head.args.map((arg) => (arg && 'input' in arg ? valueOf(arg.input, activation, head) : UNSET));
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
    const { caller, values } = activation;
    const key = `${caller ? `${caller.site.id} ${this.idOf(caller.activation)}` : ''} ${values.join()}`;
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
