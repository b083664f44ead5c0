// What a person may expect of the page, as plain data. It shares no code with the page.

import { run } from '../dist/library/index.js';

/** Formulas with the attribute x first. */
export const PRINTS = ['R(x, y)', 'S(x)', 'R(x, _) & !S(x)', 'staff(x, y)', 'TC(R(x, y))'];
export const QUERIES = ['R(_, x)', 'S(x) | staff(x, _)', 'R(x, y) & S(y)'];
export const FILE_NAMES = ['a.rsf', 'b.rsf', 'staff.csv'];

const VALUES = ['n1', 'n2', 'n10'];
const NATURAL = new Intl.Collator('en', { numeric: true });

export function textFor(fileName, { oneOf, below }) {
  const lines = (line) => Array.from({ length: 1 + below(3) }, line).join('\n');
  return fileName.endsWith('.csv')
    ? `name,pay\n${lines(() => `${oneOf(VALUES)},${1 + below(12)}`)}\n`
    : `${lines(() => `R ${oneOf(VALUES)} ${oneOf(VALUES)}`)}\nS ${oneOf(VALUES)}\n`;
}

export class ModelWorkspace {
  /** `files` maps names to texts. `chosen` is one of the prints or a query, and `filter` is for its column x. */
  constructor(name, prints, files) {
    Object.assign(this, { name, prints, files, chosen: undefined, filter: '' });
  }

  copy(name = this.name) {
    return Object.assign(new ModelWorkspace(), this, {
      name,
      prints: [...this.prints],
      files: new Map(this.files),
    });
  }

  get program() {
    return this.prints.map((formula) => `PRINT ["P${PRINTS.indexOf(formula)}"] ${formula};\n`).join('');
  }

  /** A chosen PRINT that has been deleted is stood in for by the last one. */
  get shown() {
    return QUERIES.includes(this.chosen) || this.prints.includes(this.chosen)
      ? this.chosen
      : this.prints.at(-1);
  }

  /** Those of a fresh run, outside the browser. */
  get rows() {
    const data = [...this.files].map(([name, content]) => ({ name, content }));
    const attributes = /\by\b/.test(this.shown) ? 'x, y' : 'x';
    const filter = this.shown === this.chosen ? this.filter : '';
    return run(`Shown(${attributes}) := ${this.shown};`, { data })
      .relation('Shown')
      .filter(([x]) => x.includes(filter))
      .map((row) => row.join(' '))
      .sort(NATURAL.compare);
  }

  get content() {
    return { name: this.name, program: this.program, files: Object.fromEntries(this.files) };
  }

  get document() {
    return {
      format: 'caiman-workspace',
      version: 2,
      language: 'rml',
      name: this.name,
      program: [{ name: 'main.rml', text: this.program }],
      data: [...this.files].map(([name, text]) => ({ name, text })),
      args: '',
      view: { tab: 'table' },
    };
  }
}
