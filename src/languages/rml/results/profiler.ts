import type { LineNote } from '../../../seam/engine';
import { shorten } from '../../../text/source';
import { counted, formatDuration, grouped } from '../../../text/words';
import type { Statement } from '../check/program';
import { formatNumber } from '../numbers';
import type { Variables } from '../run/state';

/** Milliseconds from which a statement shows its time. */
const SLOW = 100;
/** Reading the clock costs as much as a tiny statement, so after this many runs only one in SAMPLING is timed. */
const TIMED_RUNS = 200;
const SAMPLING = 17;
const MOST_NOTES = 2000;

interface Profile {
  runs: number;
  milliseconds: number;
  /** What it assigned last: a count of tuples, a number or a string. */
  value: number | string | undefined;
}

/** Counts and times the statements of a run. */
export class Profiler {
  private readonly profiles = new Map<Statement, Profile>();
  private present: Profile | undefined;
  private startedAt = 0;
  /** How many runs of the present statement its time stands for. 0 if it is not timed. */
  private weight = 0;

  constructor(
    private readonly variables: Variables,
    private readonly now: () => number,
  ) {}

  starting(statement: Statement): void {
    let profile = this.profiles.get(statement);
    if (!profile) {
      profile = { runs: 0, milliseconds: 0, value: undefined };
      this.profiles.set(statement, profile);
    }
    this.present = profile;
    profile.runs++;
    if (profile.runs <= TIMED_RUNS) this.weight = 1;
    else this.weight = profile.runs % SAMPLING === 0 ? SAMPLING : 0;
    if (this.weight > 0) this.startedAt = this.now();
  }

  finished(statement: Statement): void {
    const { present, variables } = this;
    if (!present) return;
    if (statement.kind === 'assign') present.value = variables.relation(statement.relation)?.relation.count;
    else if (statement.kind === 'setNumber') present.value = variables.number(statement.variable);
    else if (statement.kind === 'setString') present.value = variables.string(statement.variable);
    if (this.weight > 0) present.milliseconds += (this.now() - this.startedAt) * this.weight;
  }

  notes(): LineNote[] {
    const notes = [...this.profiles].flatMap(([statement, { runs, milliseconds, value }]) => {
      const slow = milliseconds >= SLOW;
      const result = describe(statement, value);
      const parts = [
        result,
        result && runs > 1 && `last of ${grouped(runs)}`,
        slow && formatDuration(milliseconds),
      ].filter(Boolean);
      const { source, start, end } = statement;
      const line = source.lineOf('body' in statement || statement.kind === 'if' ? start : end);
      return parts.length > 0 ? [{ file: source.name, line, text: parts.join(' · '), slow }] : [];
    });
    return notes.slice(0, MOST_NOTES);
  }
}

function describe(statement: Statement, value: Profile['value']): string | undefined {
  if (value === undefined || ('value' in statement && statement.value.kind === 'literal')) return undefined;
  if (typeof value === 'string') return `"${shorten(value, 24).replace(/\s/g, ' ')}"`;
  return statement.kind === 'assign' ? counted(value, 'tuple') : formatNumber(value, false);
}
