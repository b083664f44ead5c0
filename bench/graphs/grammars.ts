// The rules in this folder, with start graphs of any size.

import { readFileSync } from 'node:fs';

function onRing(rules: string, size: number, part: (own: number, next: number) => string): string {
  const parts = Array.from({ length: size }, (_, i) => part(i, (i + 1) % size));
  return `${readFileSync(`bench/graphs/${rules}.rules`, 'utf8')}\ngraph {\n${parts.join('\n')}\n}\n`;
}

export const philosophers = (count: number): string =>
  onRing(
    'philosophers',
    count,
    (own, next) => `p${own}: Philosopher[thinking] -left-> f${own}: Fork;  p${own} -right-> f${next};`,
  );

export const rings = (nodes: number): string =>
  onRing('rings', nodes, (own, next) => `n${own} -next-> n${next};`);
