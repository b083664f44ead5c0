// Seeded models for the workloads in this folder, and code for the patterns.

type Add = (...values: string[]) => void;

function generate(fill: (add: Add, below: (limit: number) => number) => void): string {
  const lines: string[] = [];
  let seed = 1;
  fill(
    (...values) => void lines.push(values.join(' ')),
    (limit) => {
      seed = (Math.imul(seed, 1103515245) + 12345) >>> 0;
      return Math.floor((seed / 2 ** 32) * limit);
    },
  );
  return `${lines.join('\n')}\n`;
}

export const pointers = (): string =>
  generate((add, below) => {
    const near = (i: number): string => `v${Math.max(0, i - below(i % 50 ? 40 : 2000))}`;
    for (let i = 0; i < 4000; i++) {
      if (below(10) === 0) add('NEW', `v${i}`, `h${i}`);
      add('ASSIGN', `v${i}`, near(i));
      if (below(6) === 0) add('ASSIGN', `v${i}`, near(i));
      if (below(12) === 0) add('LOAD', `v${i}`, near(i), `f${below(30)}`);
      if (below(12) === 0) add('STORE', near(i), `f${below(30)}`, `v${i}`);
    }
  });

export const flow = (): string =>
  generate((add, below) => {
    for (let i = 0; i < 12_000; i++) {
      add('NEXT', `s${i}`, `s${i + 1}`);
      if (below(8) === 0) add('NEXT', `s${i}`, `s${Math.max(0, i - 30 + below(60))}`);
      add('DEF', `s${i}`, `x${below(300)}`);
      add('USE', `s${i}`, `x${below(300)}`);
    }
  });

export const maze = (): string =>
  generate((add) => {
    for (let i = 0; i < 200_000; i++) add('DOOR', `r${i}`, `r${i + 1}`);
    for (let i = 0; i < 200_000; i += 997) add('EXIT', `r${i}`);
    add('ENTRY', 'r0');
  });

/** Functions with so many loops each, one after another or within each other. Every loop has a variable of its own. */
export function loops(functions: number, count: number, isNested: boolean): string {
  const each = (text: (i: number) => string): string =>
    Array.from({ length: count }, (_, i) => text(i)).join('\n');
  const opening = (i: number): string =>
    `for (const z${i} of read()) {\nif (!x${i}.has(z${i})) {\nx${i} = x${i}.with(z${i});`;
  const body = isNested ? `${each(opening)}\n${'}}'.repeat(count)}` : each((i) => `${opening(i)}\n}\n}`);
  const text = `${each((i) => `let x${i} = read();`)}\n${body}\n${each((i) => `print(x${i});`)}`;
  return Array.from({ length: functions }, (_, i) => `function f${i}() {\n${text}\n}\n`).join('');
}
