import type { LabelledRelation } from '../relation/relation';
import type { FinishedRun } from '../languages/rml/results/finished-run';
import { filterAsRml } from '../languages/rml/results/graph-filter';
import { findNodes, tuplesBehind, type Selection, type TupleList } from './graph/details';
import { draw } from './graph/draw';
import type { Picture } from './graph/picture';
import { FilteredGraph } from './graph/filtered-graph';
import { query, type QueryAnswer } from '../languages/rml/results/query';
import { diagramOf, type Diagram } from './diagram';
import { exportName, exportTable, type ExportFormat } from './export';
import { DependencyMatrix, type MatrixOutline, type MatrixWindow } from './matrix';
import type { GraphSettings, MatrixSettings, TableSettings } from './settings';
import { Table } from './table';

export interface TablePage {
  readonly from: number;
  readonly rows: readonly (readonly string[])[];
  /** After filtering. */
  readonly count: number;
  readonly unsorted: boolean;
  /** For each row, whether it is new. */
  readonly marked: readonly boolean[] | undefined;
}

const QUERIES_KEPT = 50;
const VALUES_OFFERED = 6;

/** All that the page can ask about the relations of one run. */
export class Views {
  /** The table and the matrix that were asked for last, with what they were made from. */
  private table: { labelled: LabelledRelation; settings: string; value: Table } | undefined;
  private matrix: { labelled: LabelledRelation; order: unknown; value: DependencyMatrix } | undefined;
  private queries = 0;

  constructor(private readonly run: FinishedRun) {}

  rows(key: string, from: number, count: number, settings?: TableSettings): TablePage {
    const table = this.tableOf(key, settings);
    const { catalog } = this.run;
    const rows = table.rows(from, count);
    const marks = catalog.find(catalog.get(key).marks ?? '')?.labelled;
    const marked =
      marks &&
      rows.map((row) =>
        marks.relation.has(marks.attributes.map((column) => catalog.space.universe.code(row[column]))),
      );
    return { from, rows, count: table.count, unsorted: table.unsorted, marked };
  }

  export(key: string, format: ExportFormat, settings?: TableSettings): { name: string; content: Blob } {
    const { catalog } = this.run;
    const { info } = catalog.get(key);
    const pieces = Array.from(
      exportTable(this.tableOf(key, settings), info, catalog.space.universe, format),
      (piece) => new Blob([piece]),
    );
    return { name: exportName(info), content: new Blob(pieces) };
  }

  picture(key: string, settings: GraphSettings): Picture {
    return draw(new FilteredGraph(this.run.catalog, key, settings));
  }

  tuplesBehind(key: string, settings: GraphSettings, selection: Selection): TupleList[] {
    return tuplesBehind(new FilteredGraph(this.run.catalog, key, settings), selection);
  }

  findNodes(key: string, { overlays, columns }: GraphSettings, text: string): string[] {
    return findNodes(new FilteredGraph(this.run.catalog, key, { overlays, columns }), text);
  }

  /** Some values of the universe that contain `text`, in any case. The shortest come first. */
  findValues(text: string): string[] {
    const wanted = text.toLowerCase();
    const found = this.run.catalog.space.universe.values.filter((value) =>
      value.toLowerCase().includes(wanted),
    );
    return found.sort((a, b) => a.length - b.length).slice(0, VALUES_OFFERED);
  }

  filterAsRml(key: string, settings: GraphSettings): { text: string; name: string } {
    const { catalog, program } = this.run;
    const { layers, focus } = new FilteredGraph(catalog, key, { ...settings, hideImplied: false });
    const taken = new Set(program.variables.map(({ name }) => name));
    return filterAsRml(
      layers.map(({ entry }) => entry),
      focus === undefined ? { ...settings, focus: undefined } : settings,
      taken,
    );
  }

  matrixOutline(key: string, order: MatrixSettings['order']): MatrixOutline {
    return this.matrixOf(key, order).outline;
  }

  matrixTile(key: string, order: MatrixSettings['order'], window: MatrixWindow): Uint32Array {
    return this.matrixOf(key, order).tile(window);
  }

  diagram(key: string, order: readonly number[], tuple: readonly string[] | undefined): Diagram {
    const { catalog } = this.run;
    return diagramOf(catalog.space, catalog.get(key).labelled, order, tuple);
  }

  query(text: string): QueryAnswer {
    this.run.catalog.remove(`query:${++this.queries - QUERIES_KEPT}`);
    return query(this.run, `query:${this.queries}`, text);
  }

  private tableOf(key: string, given: TableSettings = {}): Table {
    const { catalog } = this.run;
    const [{ labelled }, settings] = [catalog.get(key), JSON.stringify(given)];
    if (this.table?.labelled !== labelled || this.table.settings !== settings) {
      const value = new Table(catalog.space, labelled, given);
      this.table?.value.release();
      this.table = { labelled, settings, value };
    }
    return this.table.value;
  }

  private matrixOf(key: string, order: MatrixSettings['order']): DependencyMatrix {
    const { catalog } = this.run;
    const { labelled } = catalog.get(key);
    if (this.matrix?.labelled !== labelled || this.matrix.order !== order)
      this.matrix = { labelled, order, value: new DependencyMatrix(catalog.space, labelled, order) };
    return this.matrix.value;
  }
}
