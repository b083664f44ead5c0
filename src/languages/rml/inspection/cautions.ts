// What to tell someone whose formula depends on the universe, and how to mend it.

import { counted, listed } from '../../../text/words';
import { truthForStranger, type LooseRange } from './ranges';

/** `names` has the name of each attribute, and `size` is that of the universe. */
export function cautionFor(range: LooseRange, names: readonly string[], size: number): string {
  const { part, attributes, owner } = range;
  const subject = listed(attributes.map((attribute) => names[attribute]));
  const universe = `the whole universe (${counted(size, 'value')} of every kind)`;
  const isSurely = (truth: boolean): boolean =>
    attributes.every((attribute) => truthForStranger(part, attribute) === truth);
  const strangers = `values of ${subject} that its relations never mention`;

  if (owner === 'forall') {
    const effect = isSurely(false)
      ? `It fails for ${strangers}, and one such value is enough to make the whole false.`
      : `It may fail for ${strangers}.`;
    return `This is required of every ${subject} in ${universe}. ${effect} ${forallRemedy(range, subject)}`;
  }

  const they = attributes.length === 1 ? 'it' : 'they';
  const remedy = `If that is not what you mean, say what ${they} must be: add & and a relation that has ${subject}.`;
  if (part.kind === 'implies' && owner === 'exists')
    return `-> holds wherever its left side is false, so any such ${subject} in ${universe} will do for EX. To ask for both sides, write & in place of ->.`;
  if (part.kind === 'or')
    return `One side of this | leaves ${subject} open, so where that side holds, ${they} can come from ${universe}. ${remedy}`;
  if (part.kind === 'not' && isSurely(true))
    return `! says only what ${subject} must not be, so ${they} can be any of the rest of ${universe}. ${remedy}`;
  if (part.kind === 'order' || part.kind === 'calculation')
    return `Only a comparison limits ${subject}, so ${they} can be whatever passes it in ${universe}. ${remedy}`;
  const holds = isSurely(true) ? 'also holds' : 'may also hold';
  return `This ${holds} for ${strangers}, so the result draws on ${universe}. ${remedy}`;
}

function forallRemedy({ part }: LooseRange, subject: string): string {
  const lead = 'To require it only of some,';
  if (part.kind === 'and')
    return `${lead} write -> in place of the & that follows the condition on ${subject}.`;
  if (part.kind === 'implies')
    return `${lead} add a relation that has ${subject} to the left side of the ->.`;
  return `${lead} put a relation that has ${subject} before it, followed by ->.`;
}
