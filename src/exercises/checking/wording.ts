import type { Counterexample } from './verdict';

/** What an answer's result lacks and has too many of, as pairs of a title and tuples. A truth value has just a sentence. */
export function describeDifference({
  missing,
  extra,
  lead,
}: Pick<Counterexample, 'missing' | 'extra' | 'lead'>): {
  readonly title: string;
  readonly tuples: string;
}[] {
  if ([...missing, ...extra].at(0)?.length === 0)
    return [
      {
        title:
          missing.length > 0
            ? 'It is false here, and should be true.'
            : 'It is true here, and should be false.',
        tuples: '',
      },
    ];
  const lists = Object.entries({ 'Missing:': missing, 'Extra:': extra })
    .filter(([, tuples]) => tuples.length > 0)
    .map(([title, tuples]) => ({ title, tuples: tuples.map((tuple) => `(${tuple.join(', ')})`).join(' ') }));
  return lead === undefined || lists.length === 0 ? lists : [{ title: lead, tuples: '' }, ...lists];
}
