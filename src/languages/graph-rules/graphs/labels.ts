import type { LabelKind } from '../syntax/sorts';
export type Label = number;

/** The labels of a grammar, numbered from zero. Applying a rule makes no new one. */
export class Labels {
  readonly kinds: LabelKind[] = [];
  readonly texts: string[] = [];
  /** Those that are known to join two nodes. A loop with another label is one of its node's labels. */
  readonly binary = new Set<Label>();
  private readonly numbers = new Map<string, Label>();

  get size(): number {
    return this.texts.length;
  }

  labelOf(kind: LabelKind, text: string): Label {
    const key = `${kind}:${text}`;
    let label = this.numbers.get(key);
    if (label === undefined) {
      label = this.texts.push(text) - 1;
      this.kinds.push(kind);
      this.numbers.set(key, label);
    }
    return label;
  }

  /** That of a text which starts with `type:`, `flag:` or neither, and is literal after that. */
  read(written: string): Label {
    const kind = /^(type|flag):/.exec(written)?.[1] as LabelKind | undefined;
    return kind ? this.labelOf(kind, written.slice(kind.length + 1).trim()) : this.labelOf('plain', written);
  }

  /** With its `type:` or `flag:`. */
  written(label: Label): string {
    return this.kinds[label] === 'plain' ? this.texts[label] : `${this.kinds[label]}:${this.texts[label]}`;
  }
}
