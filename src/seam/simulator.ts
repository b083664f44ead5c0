// Playing a program step by step, for a language whose programs can go several ways.

import type { Figure, Marked } from './figure';
import type { Place } from './service';

/** The moves from the start, each by its id. Links store these, so an id must keep its meaning. */
export type MovePath = readonly string[];

export interface OfferedMove {
  readonly id: string;
  /** The action with its arguments, or with the nodes that it changes. */
  readonly title: string;
  /** Its title, with each node that has no name of its own described. Links store it, so its wording must stay. */
  readonly description: string;
  /** What sets it apart from other moves that have the same title. */
  readonly outcome?: string | undefined;
  /** Where the rule is written that it applies first. */
  readonly rule: Place | undefined;
  readonly match: Marked;
}

export interface BlockedAction {
  readonly name: string;
  readonly rule: Place | undefined;
  readonly reason: string;
  /** The statement at fault, and as much as does match. */
  readonly code?: string | undefined;
  readonly place?: Place | undefined;
  readonly match: Marked;
}

export interface Situation {
  /** The titles of the path's moves, as far as they can be made. */
  readonly trail: readonly string[];
  readonly descriptions: readonly string[];
  /** How many of them lead here. */
  readonly step: number;
  /** Its name in the state space, if it is known there. */
  readonly state: string | undefined;
  readonly status: 'passing' | 'final' | 'stuck' | 'error';
  /** Why it is an error. */
  readonly violation: string | undefined;
  readonly graph: Figure;
  readonly moves: readonly OfferedMove[];
  /** How many more there are. */
  readonly unlisted: number;
  readonly blocked: readonly BlockedAction[];
  /** The conditions that hold. */
  readonly conditions: readonly OfferedMove[];
  /** Where the control program stands, if there is one. */
  readonly control: { readonly code: string; readonly place: Place | undefined } | undefined;
  readonly variables: readonly { readonly name: string; readonly value: string; readonly match: Marked }[];
}

/** An option of the run, which the workspace's arguments set. */
export interface RunChoice {
  readonly label: string;
  readonly chosen: string;
  /** For each title, the arguments that choose it. */
  readonly options: readonly (readonly [title: string, args: readonly string[]])[];
}

export interface Overview {
  /** What was explored: the state space, a part of it, or one walk. */
  readonly title: string;
  /** Its counts, as a phrase. */
  readonly summary: string;
  /** The arguments that explore further, if something is left. */
  readonly further: readonly string[] | undefined;
  /** After one walk, the arguments that explore all states instead. */
  readonly allStates: readonly string[] | undefined;
  /** The state that a search has found. */
  readonly found: string | undefined;
  readonly choices: readonly RunChoice[];
}

export interface Simulator {
  overview(): Overview;
  /**
   * After the first `step` moves of the path. An edit of the program may give a move's id to another move, so a move
   * that has a description is known by that.
   */
  situation(path: MovePath, step: number, descriptions?: readonly string[]): Situation;
  /** The same situation's graph, of which only a part can be drawn: the part around these nodes. */
  graphAround(path: MovePath, step: number, nodes: Marked, descriptions?: readonly string[]): Figure;
  /** A shortest path to the first of these values that names a state. Throws if there is none. */
  pathTo(values: readonly string[]): MovePath;
}
