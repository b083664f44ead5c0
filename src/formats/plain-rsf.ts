// A quick reader for the RSF that tools write: names and values without quotes, and one length of tuple for each relation.
// It makes a string only for each distinct word. At anything else it gives up, and the file is left to the general reader.

import { sortRows } from '../relation/rows';
import { bitsFor } from '../relation/space';
import { compareCodePoints, Universe } from '../relation/universe';
import type { Dataset } from './dataset';
import CODE from './plain-rsf.wat';
import { MAX_ARITY } from './rsf';

const LF = 10;
const PIECE_BYTES = 1 << 16;
const PAGE_BYTES = 1 << 16;
const MOST_FILE_BYTES = 64 * 2 ** 20;
/** Checked after each piece, which can add half as many words as it has bytes. */
const MOST_WORDS = 2 ** 21 - PIECE_BYTES;

/** The cells of a word's record that are read here. plain-rsf.wat describes the memory. */
const WORD = { cells: 6, code: 2, arity: 4, tuples: 5 };

interface Loops {
  readonly wordsEnd: { readonly value: number };
  readonly textsEnd: { readonly value: number };
  readLines(end: number): number;
  writeRows(name: number, end: number): void;
}

/** `read` fills the start of the array that it is given, and returns how many bytes that was: 0 at the end, and `size` in all. */
export function readPlainRsf(size: number, read: (into: Uint8Array) => number): Dataset | undefined {
  const reader = size <= MOST_FILE_BYTES ? PlainReader.withRoomFor(size) : undefined;
  return reader?.readAll(size, read) ? reader.dataset() : undefined;
}

class PlainReader {
  private constructor(
    private readonly loops: Loops,
    private readonly buffer: ArrayBuffer,
    private readonly layout: ReturnType<typeof layoutFor>,
  ) {}

  /** Undefined where there is no WebAssembly, or no memory for it. */
  static withRoomFor(size: number): PlainReader | undefined {
    const layout = layoutFor(size);
    try {
      const memory = new WebAssembly.Memory({ initial: Math.ceil(layout.end / PAGE_BYTES) });
      const { exports } = new WebAssembly.Instance(new WebAssembly.Module(CODE), {
        layout: { ...layout, memory },
      });
      return new PlainReader(exports as unknown as Loops, memory.buffer, layout);
    } catch {
      return undefined;
    }
  }

  readAll(size: number, read: (into: Uint8Array) => number): boolean {
    const piece = new Uint8Array(this.buffer, 0, PIECE_BYTES);
    for (let kept = 0, total = 0; kept < PIECE_BYTES;) {
      const count = read(piece.subarray(kept));
      total += count;
      if (count === 0) piece[kept] = LF;
      const filled = kept + (count || 1);
      const end = piece.lastIndexOf(LF, filled - 1) + 1;
      if (total > size || !this.loops.readLines(end) || this.wordCount > MOST_WORDS) return false;
      if (count === 0) return true;
      piece.copyWithin(0, end, filled);
      kept = filled - end;
    }
    return false;
  }

  dataset(): Dataset | undefined {
    const { buffer, layout, loops, wordCount } = this;
    const bytes = new Uint8Array(buffer, layout.texts, loops.textsEnd.value - layout.texts);
    const joined = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    if (joined.includes('\ufffd')) return undefined;
    const texts = joined.split(/\0+/, wordCount);
    const cells = new Int32Array(buffer, layout.words, wordCount * WORD.cells);

    const valueWords: number[] = [];
    const names: { name: string; at: number }[] = [];
    for (let at = 0, i = 0; i < wordCount; at += WORD.cells, i++) {
      if (cells[at + WORD.code]) valueWords.push(i);
      if (cells[at + WORD.tuples]) names.push({ name: texts[i], at });
    }
    if (names.some(({ name, at }) => !/^[\w$]+$/.test(name) || cells[at + WORD.arity] > MAX_ARITY))
      return undefined;
    // A name that was first met as a value would be out of the order in which the relations begin.
    if (names.some(({ at }) => cells[at + WORD.code])) return undefined;
    // The words are distinct, and without surrogates the built-in order is that of the code points.
    const hasSurrogates = /[\ud800-\udfff]/.test(joined);
    valueWords.sort(
      hasSurrogates
        ? (a, b) => compareCodePoints(texts[a], texts[b])
        : (a, b) => (texts[a] < texts[b] ? -1 : 1),
    );
    const values = valueWords.map((word, code) => {
      cells[word * WORD.cells + WORD.code] = code;
      return texts[word];
    });

    const relations = names.map(({ name, at }) => {
      const arity = cells[at + WORD.arity];
      const length = cells[at + WORD.tuples];
      const rows = new Int32Array(buffer, layout.rows, arity * length);
      loops.writeRows(layout.words + at * 4, layout.rows + rows.byteLength);
      return { name, columns: [], lists: [sortRows(arity, length, rows.slice(), bitsFor(values.length))] };
    });
    return { universe: new Universe(values), relations, keys: [] };
  }

  private get wordCount(): number {
    return (this.loops.wordsEnd.value - this.layout.words) / (4 * WORD.cells);
  }
}

/** Each region has room for the worst case. Memory that is never touched costs nothing. */
function layoutFor(size: number) {
  const inCells = 8 * Math.ceil((size + PIECE_BYTES) / 8);
  const wordCount = Math.min(inCells / 2, MOST_WORDS + PIECE_BYTES);
  const words = 2 * PIECE_BYTES;
  const table = words + wordCount * 4 * WORD.cells;
  const texts = table + wordCount * 4 * 8;
  const tuples = texts + inCells + wordCount * 8;
  const rows = tuples + 2 * inCells;
  return { words, table, texts, tuples, rows, end: rows + 2 * inCells };
}
