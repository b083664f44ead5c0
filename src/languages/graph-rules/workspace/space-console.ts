// The console over a state space.
//
// The states' graphs and the steps' arguments are many tuples, so a run may have left them out. A query that names them is
// asked of a second recording, which has them. The first one stays, so no answer depends on what was asked before it.

import { Relation } from '../../../relation/relation';
import { NO_CODE } from '../../../relation/universe';
import type { Catalog, RelationInfo } from '../../../seam/catalog';
import type { QueryAnswer, Recording } from '../../../seam/engine';
import { getOrMake } from '../../../text/maps';
import { wantedBy, type Wanted } from './dataset';

export class SpaceConsole {
  /** By the handles of their catalogs. */
  private readonly wider = new Map<string, Recording>();

  /** `recording` is the run's own, which has what was `wanted`. */
  constructor(
    private readonly recording: Recording,
    private readonly wanted: Wanted,
    private readonly record: (wanted: Wanted) => Recording,
  ) {}

  catalogs(): Catalog[] {
    return [this.recording, ...this.wider.values()].flatMap((recording) => recording.catalogs());
  }

  async query(text: string): Promise<QueryAnswer> {
    const recording = this.recordingWith(wantedBy(text, this.wanted));
    const answer = (await recording.query?.(text)) ?? { diagnostics: [] };
    const { relation } = answer;
    if (!relation || recording === this.recording) return answer;
    return { ...answer, relation: this.amongResults(relation, recording.catalogs()[0]) ?? relation };
  }

  private recordingWith(wanted: Wanted): Recording {
    if (wanted.graphs === this.wanted.graphs && wanted.arguments === this.wanted.arguments)
      return this.recording;
    const handle = JSON.stringify(wanted);
    return getOrMake(this.wider, handle, () => {
      const recording = this.record(wanted);
      recording.catalogs()[0].handle = handle;
      return recording;
    });
  }

  /** Copies an answer that is only about states to the run's results, where it can mark the graph of the transitions. */
  private amongResults(
    { key, group, name, columns }: RelationInfo,
    catalog: Catalog,
  ): RelationInfo | undefined {
    const [results] = this.recording.catalogs();
    const { labelled, formula } = catalog.get(key);
    if (!labelled.relation.listable) return undefined;
    const codes = Int32Array.from(catalog.space.universe.values, (value) =>
      results.space.universe.code(value),
    );
    const rows = labelled.relation.rows.recode(codes);
    if (rows.cells.includes(NO_CODE)) return undefined;
    const copy = { ...labelled, relation: Relation.fromRows(results.space, rows) };
    return results.add({ key, group, name }, copy, columns, formula);
  }
}
