import type { Attribute } from '../relation';

export type Method = 'search' | 'symbolic' | 'matrices';

/** The winner of a race goes first until it has spent this many times what the race cost. So races cost little in all. */
const CREDIT_PER_RACE = 8;

/** What a join that is made again and again, as in a loop, remembers from one time to the next. */
export class JoinHistory {
  winner: Method | undefined;
  /** The work that the winner may still do before the methods race again. */
  credit = 0;

  private readonly orders = new Map<Method, { shape: readonly number[]; order: readonly Attribute[] }>();

  won(method: Method, costOfRace: number): void {
    this.winner = method;
    this.credit = costOfRace * CREDIT_PER_RACE;
  }

  /** The order of attributes that the method chose the last time, if the query still has that shape. */
  order(method: Method, shape: readonly number[], choose: () => readonly Attribute[]): readonly Attribute[] {
    const last = this.orders.get(method);
    if (last?.shape.length === shape.length && last.shape.every((number, i) => number === shape[i]))
      return last.order;
    const order = choose();
    this.orders.set(method, { shape, order });
    return order;
  }
}
