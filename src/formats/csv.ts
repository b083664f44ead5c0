// CSV and TSV as spreadsheets save them, and as a spreadsheet can safely open them.

import Papa from 'papaparse';
import { counted, grouped } from '../text/words';
import { unreadable, type FileReport, type Reading } from './reading';
import { MAX_ARITY } from './rsf';

interface Row {
  readonly cells: string[];
  readonly start: number;
  /** After its line break. */
  readonly end: number;
}

const DELIMITERS = ['\t', ';', ',', '|'];
/** What opens a table that was copied from Markdown. */
const FENCE = /^```\w*$/;
const SAMPLE_ROWS = 100;
const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
/** What a spreadsheet would run as a formula, and what would look like such a value with its guard. */
const FORMULA = /^'*[=+\-@\t\r]/;

export function readCsv({ reporter, data, header: given, tables }: Reading): FileReport {
  const { text, name: file } = reporter.source;
  const declared = /^sep=(.)(\r\n?|\n)/i.exec(text);
  const from = declared?.[0].length ?? 0;
  const delimiter = declared?.[1] ?? guessDelimiter(text, /\.(tsv|tab)$/i.test(file) ? '\t' : ',');
  const all = parseRows(text, from, delimiter);
  if (FENCE.test(all.at(0)?.cells.join() ?? '') && all.at(-1)?.cells.join() === '```')
    for (const end of [-1, 0]) all.splice(end, 1);
  const format = delimiter === '\t' ? 'TSV' : 'CSV';
  if (all.length === 0) return { format };

  const sample = all.slice(0, SAMPLE_ROWS);
  const usual = commonest(sample.map(({ cells }) => filledWidth(cells)));
  const isTitle = ({ cells }: Row): boolean => usual > 1 && filledWidth(cells) === 1 && given !== false;
  const titles = Math.max(
    0,
    sample.findIndex((row) => !isTitle(row)),
  );
  const rows = all.slice(titles);
  const header = given ?? looksLikeHeader(rows);
  // Spreadsheets add empty columns at the end.
  const width = rows.reduce((widest, { cells }) => Math.max(widest, filledWidth(cells)), 1);
  const tooLong = rows.find(({ cells }) => filledWidth(cells) > Math.min(rows[0].cells.length, MAX_ARITY));
  if (tooLong) {
    const limit =
      rows[0].cells.length > MAX_ARITY
        ? `at most ${MAX_ARITY} are allowed`
        : `the first has ${rows[0].cells.length}`;
    throw unreadable(
      tooLong.start,
      `This row has ${counted(filledWidth(tooLong.cells), 'cell')}, and ${limit}.`,
      `A value that holds "${delimiter}" needs double quotes around it.`,
    );
  }
  const short = rows.find(({ cells }) => cells.length < width);
  if (short) {
    const message = `This row has ${counted(short.cells.length, 'cell')} of ${width}. Missing cells are read as empty.`;
    reporter.warning({ start: short.start, end: short.start + 1 }, { code: 'short-row', message });
  }

  const relation = file.replace(/^.*[\\/]|\.\w+$/g, '').replace(/['\r\n]/g, '_') || 'Table';
  const padded = (cells: string[]): string[] =>
    Array.from({ length: width }, (_, column) => cells[column] ?? '');
  data.list(relation, width);
  if (header)
    data.columns.set(
      relation,
      padded(rows[0].cells).map((name, column) => name || String(column + 1)),
    );
  const body = rows.slice(header ? 1 : 0).map(({ cells }) => padded(cells));
  for (const cells of body) data.add(relation, cells);
  tables?.push({
    name: relation,
    columns: data.columns.get(relation) ?? padded([]).map((_, column) => String(column + 1)),
    rows: body,
    spans: [{ start: header ? rows[0].end : rows[0].start, end: rows[rows.length - 1].end }],
    write(edited) {
      const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
      const lead = header && !/[\r\n]/.test(text[rows[0].end - 1]) ? lineEnd : '';
      return lead + edited.map((cells) => csvLine(cells, delimiter, lineEnd)).join('');
    },
  });

  const remarks = titles > 0 ? [`${counted(titles, 'line')} above the table passed over.`] : [];
  const empties = body.reduce((count, cells) => count + cells.filter((cell) => cell === '').length, 0);
  if (empties > 0)
    remarks.push(
      `An empty cell (${grouped(empties)} here) is the value "", which equals itself and is no number.`,
    );
  return { format, header, remarks };
}

/** Without the empty rows. */
function parseRows(text: string, from: number, delimiter: string): Row[] {
  const rows: Row[] = [];
  let start = from;
  // Files that were pieced together mix their line ends, so rows end at LF and lose a CR before it.
  const newline = text.includes('\n') && !/^[^\n"]*\r[^\n]/.test(text) ? '\n' : '\r';
  // The parser allows spaces between a closing quote and a line break, but not before the end of the text.
  Papa.parse<string[]>(text.slice(from).replace(/"[ \r]+$/, '"'), {
    delimiter,
    newline,
    step({ data: raw, errors, meta }) {
      if (errors.length > 0)
        throw unreadable(
          start,
          'A quote in this row is not closed, or has text right after it.',
          'Inside a quoted value, write "" for a quote.',
        );
      const line = text.slice(start, from + meta.cursor);
      const wasQuoted = (cell: string): boolean => line.includes(`"${cell.replaceAll('"', '""')}"`);
      const cells = raw.map((cell) =>
        unguard(cell === cell.trim() || wasQuoted(cell) ? cell : cell.trim().replace(/^"([^"]*)"$/, '$1')),
      );
      if (cells.some((cell) => cell !== '') || line.includes('"'))
        rows.push({ cells, start, end: from + meta.cursor });
      start = from + meta.cursor;
    },
  });
  return rows;
}

/** The one that splits the most rows into the same number of cells. */
function guessDelimiter(text: string, otherwise: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const widths = Papa.parse<string[]>(text.slice(0, 1 << 18), {
      delimiter,
      preview: SAMPLE_ROWS,
      skipEmptyLines: true,
    }).data.map(({ length }) => length);
    const usual = commonest(widths);
    return usual > 1 ? widths.filter((width) => width === usual).length : 0;
  });
  const best = Math.max(...scores);
  return best === 0 ? otherwise : DELIMITERS[scores.indexOf(best)];
}

function commonest(numbers: readonly number[]): number {
  const times = (wanted: number): number => numbers.filter((number) => number === wanted).length;
  return [...new Set(numbers)].sort((a, b) => times(b) - times(a) || b - a).at(0) ?? 0;
}

function filledWidth(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

/** It is a header unless a cell looks like data: a number, a value that comes again, or a path above paths. */
function looksLikeHeader([first, ...body]: readonly Row[]): boolean {
  const names = first.cells.filter((cell) => cell !== '');
  if (names.some((cell) => NUMBER.test(cell)) || new Set(names).size < names.length) return false;
  const countsUp =
    names.length > 1 &&
    names.every((name, i) => name === names[0].replace(/[01]$/, (digit) => String(Number(digit) + i)));
  const isLikeNext = (cell: string, column: number): boolean =>
    [/\w[./:@]+\w/, /_\d+$/].some((shape) => shape.test(cell) && shape.test(body.at(0)?.cells[column] ?? ''));
  if (!countsUp && first.cells.some(isLikeNext)) return false;
  return !body.some(({ cells }) => cells.some((cell) => names.includes(cell)));
}

function unguard(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

/** A value that would be a formula gets a ' before it, which the reader takes off again. */
export function csvLine(values: readonly string[], delimiter = ',', lineEnd = '\r\n'): string {
  const cells = values.map((value) => (FORMULA.test(value) && !NUMBER.test(value) ? `'${value}` : value));
  return `${cells.map((cell) => (/[",;|\s]|^$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(delimiter)}${lineEnd}`;
}

/** Column names that the reader is sure to take for a header. */
export function csvHeader(columns: readonly string[], isValue: (name: string) => boolean): string[] {
  const names: string[] = [];
  for (const column of columns) {
    let name = column
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()
      .replace(/^(?!\p{L})/u, 'column');
    while (isValue(name) || names.includes(name)) name += '_';
    names.push(name);
  }
  return names;
}
