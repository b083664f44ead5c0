import type { Dataset } from '../formats/dataset';
import type { LabelledRelation } from '../relation/relation';
import { catalogOf, type Catalog, type Entry, type ValuePlace, type RelationHandle } from '../seam/catalog';
import { tuplesOf } from '../seam/tuples';
import { compareNaturally } from '../text/natural-order';
import { diagramOf, type Diagram } from './diagram';
import { exportName, exportTable, type ExportedFile, type ExportFormat } from './export';
import type { CycleList } from './graph/cycles';
import { findNodes, tuplesBehind, type Selection, type TupleList } from './graph/details';
import { draw } from './graph/draw';
import { drawnTuples } from './graph/drawn-tuples';
import { FilteredGraph } from './graph/filtered-graph';
import { groupSettingsOf } from './graph/group-settings';
import type { Picture } from './graph/picture';
import { DependencyMatrix, type MatrixOutline, type MatrixWindow } from './matrix';
import type { GraphSettings, GroupSettings, MatrixSettings, TableSettings } from './settings';
import { Table } from './table';

export interface TablePage {
  readonly from: number;
  readonly rows: readonly (readonly string[])[];
  /** After filtering. */
  readonly count: number;
  readonly unsorted: boolean;
  /** For each row, whether it is new. */
  readonly marked: readonly boolean[] | undefined;
  /** For each cell, where in a source file its value stands. */
  readonly origins: readonly (readonly (ValuePlace | undefined)[])[] | undefined;
}

export type MatrixQuestion = MatrixSettings & GroupSettings;

const VALUES_OFFERED = 6;

/** All that the page can ask about the relations of one run. */
export class Views {
  /** The table and the matrix that were asked for last, with what they were made from. */
  private lastTable: { labelled: LabelledRelation; settings: string; table: Table } | undefined;
  private lastMatrix: { labelled: LabelledRelation; settings: string; matrix: DependencyMatrix } | undefined;

  constructor(
    private readonly catalogs: () => readonly Catalog[],
    private readonly dataset: Dataset,
  ) {}

  rows(relation: RelationHandle, from: number, count: number, settings?: TableSettings): TablePage {
    const { catalog, entry } = this.find(relation);
    const table = this.tableOf(relation, settings);
    const rows = table.rows(from, count);
    const marks = catalog.find(entry.marks ?? '');
    const markedTuples = marks && tuplesOf(marks.labelled);
    const marked = markedTuples && rows.map((row) => markedTuples.has(row));
    const { originOf } = catalog;
    const origins = originOf && rows.map((row) => row.map(originOf));
    return { from, rows, count: table.count, unsorted: table.unsorted, marked, origins };
  }

  export(relation: RelationHandle, format: ExportFormat, settings?: TableSettings): ExportedFile {
    return this.fileOf(relation, this.tableOf(relation, settings), format);
  }

  /** The tuples that the picture with these settings shows. */
  exportDrawn(relation: RelationHandle, format: ExportFormat, settings: GraphSettings): ExportedFile {
    const graph = this.graphOf(relation, settings);
    const table = new Table(graph.space, drawnTuples(graph));
    try {
      const { name, content } = this.fileOf(relation, table, format);
      return { name: `${name}_drawn`, content };
    } finally {
      table.release();
    }
  }

  picture(relation: RelationHandle, settings: GraphSettings): Picture {
    return draw(this.graphOf(relation, settings), this.dataset);
  }

  cycles(relation: RelationHandle, settings: GraphSettings): CycleList {
    const { overlays, columns } = settings;
    return this.graphOf(relation, { ...groupSettingsOf(settings), overlays, columns })
      .cycles()
      .list(this.dataset);
  }

  tuplesBehind(relation: RelationHandle, settings: GraphSettings, selection: Selection): TupleList[] {
    return tuplesBehind(this.graphOf(relation, settings), selection, this.dataset);
  }

  findNodes(relation: RelationHandle, { overlays, columns }: GraphSettings, text: string): string[] {
    return findNodes(this.graphOf(relation, { overlays, columns }), text);
  }

  /** Some values of the relation's universe that contain `text`, in any case. The shortest come first. */
  findValues(relation: RelationHandle, text: string): string[] {
    const wanted = text.toLowerCase();
    const { values } = this.find(relation).catalog.space.universe;
    const found = values.filter((value) => value.toLowerCase().includes(wanted));
    return found.sort((a, b) => a.length - b.length || compareNaturally(a, b)).slice(0, VALUES_OFFERED);
  }

  matrixOutline(relation: RelationHandle, settings: MatrixQuestion): MatrixOutline {
    return this.matrixOf(relation, settings).outline;
  }

  matrixTile(relation: RelationHandle, settings: MatrixQuestion, window: MatrixWindow): Uint32Array {
    return this.matrixOf(relation, settings).tile(window);
  }

  diagram(relation: RelationHandle, order: readonly number[], tuple: readonly string[] | undefined): Diagram {
    const { catalog, entry } = this.find(relation);
    return diagramOf(catalog.space, entry.labelled, order, tuple);
  }

  private find(relation: RelationHandle): { catalog: Catalog; entry: Entry } {
    const catalog = catalogOf(relation, this.catalogs());
    return { catalog, entry: catalog.get(relation.key) };
  }

  private fileOf(relation: RelationHandle, table: Table, format: ExportFormat): ExportedFile {
    const { catalog, entry } = this.find(relation);
    const pieces = exportTable(table, entry.info, catalog.space.universe, format);
    return {
      name: exportName(entry.info),
      content: new Blob(Array.from(pieces, (piece) => new Blob([piece]))),
    };
  }

  private graphOf(relation: RelationHandle, settings: GraphSettings): FilteredGraph {
    return new FilteredGraph(this.find(relation).catalog, relation.key, settings);
  }

  private tableOf(relation: RelationHandle, given: TableSettings = {}): Table {
    const { catalog, entry } = this.find(relation);
    const { labelled } = entry;
    const settings = JSON.stringify(given);
    if (this.lastTable?.labelled !== labelled || this.lastTable.settings !== settings) {
      const table = new Table(catalog.space, labelled, given);
      this.lastTable?.table.release();
      this.lastTable = { labelled, settings, table };
    }
    return this.lastTable.table;
  }

  private matrixOf(relation: RelationHandle, { order, ...groups }: MatrixQuestion): DependencyMatrix {
    const { labelled } = this.find(relation).entry;
    const settings = JSON.stringify([order, groups]);
    if (this.lastMatrix?.labelled !== labelled || this.lastMatrix.settings !== settings) {
      const matrix = new DependencyMatrix(this.graphOf(relation, groups), order, this.dataset);
      this.lastMatrix = { labelled, settings, matrix };
    }
    return this.lastMatrix.matrix;
  }
}
