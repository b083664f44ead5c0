import { rsfField, rsfName } from '../../../formats/rsf-writer';
import type { Sink } from '../../../seam/host';
import { remembered } from '../../../text/remembered';
import type { Fact } from './relations';

const CHUNK_LENGTH = 2 ** 16;

export function printText(text: string, sink: Sink): void {
  sink.write(new TextEncoder().encode(text));
}

export function printFacts(facts: Iterable<Fact>, sink: Sink): void {
  const nameOf = remembered(rsfName);
  let chunk = '';
  for (const fact of facts) {
    chunk += nameOf(fact[0]);
    for (let i = 1; i < fact.length; i++) chunk += ` ${rsfField(fact[i])}`;
    chunk += '\n';
    if (chunk.length < CHUNK_LENGTH) continue;
    printText(chunk, sink);
    chunk = '';
    if (sink.full) return;
  }
  printText(chunk, sink);
}
