// Where a control program stands: a position, in a run of a procedure, within the calls that have led to it.

import { refuse } from '../grammar/grammar';
import { UNSET, type Vertex } from '../values/vertex';
import type { Position } from './positions';
import type { Call, Callee, Operand, Term, Variable } from './terms';

/** A position whose first term is a call. */
export type CallSite = Position & { readonly head: Call & Term };

export function isCallSite(position: Position): position is CallSite {
  return position.head.kind === 'call';
}

export interface ControlPoint {
  readonly position: Position;
  readonly activation: Activation;
}

/** A call that is on offer, or under way. */
export interface CallPoint {
  readonly site: CallSite;
  readonly activation: Activation;
  /** The position whose offer it is: the start of the choice or the condition that it stands in, or else the site. */
  readonly offeredAt: Position;
}

/** One run of a procedure. It is never changed: an assignment makes another. */
export interface Activation {
  readonly values: readonly Vertex[];
  /** The outputs of the last call in it. */
  readonly lastSet: readonly Variable[];
  readonly caller: CallPoint | undefined;
  /** How many calls lie between it and the main program. */
  readonly level: number;
  /** How many recipes and atomic blocks are open around its body. */
  readonly depth: number;
  /** How many are open around the outermost recipe that it is part of. -1 outside all recipes. */
  readonly recipeDepth: number;
}

export function activationOf(
  values: readonly Vertex[],
  lastSet: readonly Variable[],
  caller: CallPoint | undefined,
): Activation {
  if (!caller) return { values, lastSet, caller, level: 0, depth: 0, recipeDepth: -1 };
  const { site, activation } = caller;
  const around = activation.depth + site.depth;
  const isRecipe = site.head.callee.kind === 'recipe';
  const recipeDepth = isRecipe && activation.recipeDepth < 0 ? around : activation.recipeDepth;
  return {
    values,
    lastSet,
    caller,
    level: activation.level + 1,
    depth: around + (isRecipe ? 1 : 0),
    recipeDepth,
  };
}

export function isOutermostRecipe({ recipeDepth, caller }: Activation): boolean {
  return recipeDepth >= 0 && caller?.activation.recipeDepth === -1;
}

export function assigned(
  { values, lastSet, caller }: Activation,
  variable: Variable,
  value: Vertex,
): Activation {
  return activationOf(values.with(variable, value), lastSet, caller);
}

/** When the call is over. `images` has one for each parameter. */
export function afterCall({ site, activation }: CallPoint, images: readonly Vertex[]): Activation {
  const { args, outputs } = site.head;
  if (outputs.length + activation.lastSet.length === 0) return activation;
  const values = [...activation.values];
  args.forEach((arg, i) => {
    if (arg && 'output' in arg) values[arg.output] = images[i];
  });
  return activationOf(values, outputs, activation.caller);
}

/** Ends the run if the expression has no value. */
export function valueOf({ formula }: Operand, { values }: Activation, { origin }: Term): Vertex {
  const value = formula.evaluate(values);
  return value === UNSET
    ? refuse(origin, 'no-value', 'An expression here has no value, as after a division by zero.')
    : value;
}

/** UNSET for each parameter that the call does not give. */
export function inputsOf({ head }: CallSite, activation: Activation): Vertex[] {
  return head.args.map((arg) => (arg && 'input' in arg ? valueOf(arg.input, activation, head) : UNSET));
}

export interface RecipeCall {
  readonly recipe: Callee;
  /** Its inputs, with the outputs among the values that its variables have at its end. */
  readonly argumentsWith: (returned: readonly Vertex[] | undefined) => Vertex[];
}

/** The outermost recipe that an activation is part of. */
export function recipeOf(inner: Activation): RecipeCall {
  let activation = inner;
  while (activation.caller && !isOutermostRecipe(activation)) ({ activation } = activation.caller);
  const { caller, values } = activation;
  if (!caller) throw new Error('This is not within a recipe.');
  const recipe = caller.site.head.callee;
  return {
    recipe,
    argumentsWith: (returned) =>
      recipe.parameters.map(({ direction }, i) =>
        direction === 'in' ? values[i] : (returned?.[i] ?? UNSET),
      ),
  };
}
