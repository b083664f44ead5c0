// The readers of everything but RSF. They are loaded only when a file needs them.

import { readArrows } from './arrows';
import { readCsv } from './csv';
import type { Format } from './detect';
import { readDot } from './dot';
import { readJson } from './json';
import { Unreadable, type FileReport, type Reading } from './reading';
import { readRelax } from './relax';
import { readRigi } from './rigi';
import { readSql } from './sql';
import { readTa } from './ta';

const READERS = {
  rigi: readRigi,
  csv: readCsv,
  ta: readTa,
  dot: readDot,
  arrows: readArrows,
  json: readJson,
  sql: readSql,
  relax: readRelax,
};

export type OtherFormatReader = typeof readOtherFormat;

export function readOtherFormat(format: Exclude<Format, 'rsf'>, reading: Reading): FileReport {
  try {
    return READERS[format](reading);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    reading.reporter.error(error.span, error.problem);
    return { format: format.toUpperCase() };
  }
}
