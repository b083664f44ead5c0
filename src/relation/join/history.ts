import type { Attribute } from '../relation';

export type Method = 'search' | 'symbolic' | 'matrices';

/** The winner of a race goes first until it has spent this many times what the race cost. So races cost little in all. */
const CREDIT_PER_RACE = 8;
const ORDERS_REMEMBERED = 32;

/** What a join that is made again and again, as in a loop, remembers from one time to the next. */
export class JoinHistory {
  winner: Method | undefined;
  /** The work that the winner may still do before the methods race again. */
  credit = 0;

  private readonly orders: { method: Method; shape: readonly number[]; order: readonly Attribute[] }[] = [];

  won(method: Method, costOfRace: number): void {
    this.winner = method;
    this.credit = costOfRace * CREDIT_PER_RACE;
  }

  /** The order of attributes that the method chose when the query last had this shape. */
  order(method: Method, shape: readonly number[], choose: () => readonly Attribute[]): readonly Attribute[] {
    const known = this.orders.find(
      (each) =>
        each.method === method &&
        each.shape.length === shape.length &&
        each.shape.every((number, i) => number === shape[i]),
    );
    if (known) return known.order;
    const order = choose();
    this.orders.unshift({ method, shape, order });
    this.orders.splice(ORDERS_REMEMBERED);
    return order;
  }
}
