import type { PrintItem, Statement } from '../check/program';

interface Printed {
  readonly key: string;
  /** Its place among the items, in the order in which they first ran. */
  readonly number: number;
  rounds: number;
}

/** Names a printed relation by its text, so that it keeps its key while other PRINTs come and go. */
export class PrintKeys {
  private readonly items = new Map<PrintItem, Printed>();
  private readonly usesOfText = new Map<string, number>();

  next(
    { source }: Statement,
    item: PrintItem & { kind: 'relation' },
    prefix: string,
  ): { key: string; formerKey: string; round: number } {
    let printed = this.items.get(item);
    if (!printed) {
      // Formatting changes only white space.
      const text = `${prefix}:${source.slice(item.formula)}`.replace(/\s/g, '');
      const use = (this.usesOfText.get(text) ?? 0) + 1;
      this.usesOfText.set(text, use);
      printed = { key: `print:${text}${use > 1 ? ` ${use}` : ''}`, number: this.items.size + 1, rounds: 0 };
      this.items.set(item, printed);
    }
    printed.rounds++;
    const { key, number, rounds: round } = printed;
    return round > 1
      ? { key: `${key} #${round}`, formerKey: `printed:${number}.${round}`, round }
      : { key, formerKey: `printed:${number}`, round };
  }
}
