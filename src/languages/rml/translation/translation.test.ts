import initSqlJs from 'sql.js';
import { describe, expect, test } from 'vitest';
import { loadAnyData } from '../../../formats/load-any';
import { workbenchOf } from '../../../session/testing/workbench';
import { randomQueries } from '../testing/random-queries';

const SQLite = await initSqlJs();

/** The rows that SQLite gives for the last statement of a script, written as RML writes values. */
function runInSqlite(script) {
  const database = new SQLite.Database();
  database.create_function('regexp', (pattern, text) => new RegExp(pattern).test(text));
  database.run('PRAGMA foreign_keys = ON');
  const rows = database.exec(script).at(-1)?.values ?? [];
  database.close();
  const written = (value) =>
    typeof value === 'number' && !Number.isInteger(value)
      ? String(Number(value.toPrecision(6)))
      : String(value ?? 'NULL');
  return rows.map((row) => row.map(written));
}

const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();

/** Checks that SQLite and the algebra agree with the engine on what the line assigns. */
async function expectAgreement({ result, inspector, views }, line, name, note) {
  const cursor = { file: 'main.rml', line, column: 1 };
  const translation = await inspector.translation(cursor);
  if (translation.kind === 'none') return translation;
  const { key, columns, count } = result.relations.find((relation) => relation.name === name);
  const { rows } = await views.rows(key, 0, 5000);
  const message = `${note}\n${translation.sql}`;
  const fromSql = runInSqlite(await inspector.sqlFile(cursor)).map((row) => row.slice(0, columns.length));
  expect(sorted(fromSql), message).toEqual(sorted(rows));
  const [root] = translation.algebra ?? [{ count, firstRows: rows }];
  expect(root.count, message).toBe(count);
  expect(sorted(rows), message).toEqual(expect.arrayContaining(sorted(root.firstRows)));
  return translation;
}

const HARBOUR = [
  {
    name: 'harbour.sql',
    content: `
      CREATE TABLE Crew (cid INTEGER PRIMARY KEY, name TEXT, age REAL, mentor INTEGER REFERENCES Crew);
      CREATE TABLE Boats (bid INTEGER PRIMARY KEY, colour TEXT);
      CREATE TABLE Trips (cid INTEGER REFERENCES Crew, bid INTEGER REFERENCES Boats, "when" TEXT);
      INSERT INTO Crew VALUES (1, 'O''Hara', 45, NULL), (2, 'Bo', 9, 1), (3, 'Cy', 100, 2), (4, 'Bo', NULL, NULL);
      INSERT INTO Boats VALUES (10, 'red'), (11, 'red'), (12, 'two
        lines');
      INSERT INTO Trips VALUES (1, 10, 'mon'), (1, 10, 'tue'), (1, 11, 'mon'), (2, 12, 'wed'), (3, 11, 'wed');`,
  },
];

async function translated(program) {
  const lines = program.split('\n');
  return expectAgreement(await workbenchOf(program, HARBOUR), lines.length, 'A', program);
}

describe('SQL', () => {
  test.each([
    ['A(n) := EX(a, Crew(_,n,a,_) & a > 18);', 'SELECT DISTINCT name\nFROM Crew\nWHERE age > 18;'],
    ['A(c) := Crew(c,_,_,"NULL");', 'SELECT cid\nFROM Crew\nWHERE mentor IS NULL;'],
    ['A(c) := EX(a, Crew(c,_,a,_) & !(a > 18));', 'SELECT cid\nFROM Crew\nWHERE (age > 18) IS NOT TRUE;'],
    [
      'A(n) := EX(c, b, Crew(c,n,_,_) & Trips(c,b,_) & Boats(b,"red"));',
      "SELECT DISTINCT c.name\nFROM Crew c, Trips t, Boats b\nWHERE t.cid = c.cid\n  AND b.bid = t.bid\n  AND b.colour = 'red';",
    ],
    [
      'A(c) := Crew(c,_,_,_) & FA(b, Boats(b,"red") -> Trips(c,b,_));',
      `SELECT c.cid
FROM Crew c
WHERE NOT EXISTS (
  SELECT *
  FROM Boats b
  WHERE b.colour = 'red'
    AND NOT EXISTS (
      SELECT *
      FROM Trips t
      WHERE t.cid = c.cid
        AND t.bid = b.bid));`,
    ],
    [
      'A(c,n) := Trips(c,_,_) & n = #(b, Trips(c,b,_)) & n > 1;',
      'SELECT cid, COUNT(DISTINCT bid) AS n\nFROM Trips\nGROUP BY cid\nHAVING COUNT(DISTINCT bid) > 1;',
    ],
    [
      'A(c,n) := Crew(c,_,_,_) & n = #(b, w, Trips(c,b,w));',
      'SELECT c.cid, (SELECT COUNT(*) FROM Trips t WHERE t.cid = c.cid) AS n\nFROM Crew c;',
    ],
    [
      'Mentor(c,m) := Crew(c,_,_,m) & m != "NULL";\nA(m) := EX(c, TC(Mentor(c,m)) & c = "3");',
      `WITH RECURSIVE Mentor(c, m) AS (
  SELECT cid, mentor
  FROM Crew
  WHERE mentor IS NOT NULL
),
MentorPlus(c, m) AS (
  SELECT c, m FROM Mentor
  UNION
  SELECT p.c, s.m
  FROM MentorPlus p JOIN Mentor s ON s.c = p.m
)
SELECT m
FROM MentorPlus
WHERE c = 3;`,
    ],
  ])('%s', async (program, sql) => {
    expect((await translated(program)).sql).toBe(sql);
  });

  test('a value with a line break stays whole inside a subquery', async () => {
    const program = 's := "two\n        lines";\nA(c) := Crew(c,_,_,_) & !EX(b, Trips(c,b,_) & Boats(b,s));';
    expect((await translated(program)).sql).toContain("'two\n        lines'");
  });

  test('the exported file is read back with the same tuples and keys', async () => {
    const { inspector } = await workbenchOf('A(c) := Crew(c,_,_,_);', HARBOUR);
    const describe = ({ dataset: { relations, universe, keys } }) => [
      new Map(relations.map(({ name, columns, lists }) => [name, [columns, universe.tuples(lists[0])]])),
      new Set(keys),
    ];
    const exported = await loadAnyData([{ name: 'out.sql', content: await inspector.sqlFile(undefined) }]);
    expect(describe(exported)).toEqual(describe(await loadAnyData(HARBOUR)));
  });
});

test('a division in tuple calculus and in algebra', async () => {
  const { tupleCalculus, algebra } = await translated(
    'A(c) := Crew(c,_,_,_) & FA(b, Boats(b,"red") -> Trips(c,b,_));',
  );
  expect(tupleCalculus).toEqual([
    "{ c.cid | c ∈ Crew ∧ ∀b ∈ Boats (b.colour = 'red' → ∃t ∈ Trips (t.cid = c.cid ∧ t.bid = b.bid)) }",
  ]);
  expect(
    algebra.map(({ depth, sign = '', detail, count }) => `${' '.repeat(depth)}${sign}${detail} ${count}`),
  ).toEqual([
    '− 1',
    ' πcid 4',
    '  Crew 4',
    ' πcid 3',
    '  − 5',
    '   × 8',
    '    πcid 4',
    '     Crew 4',
    '    πbid 2',
    "     σcolour = 'red' 2",
    '      Boats 3',
    '   πcid, bid 4',
    '    Trips 5',
  ]);
});

test.each([
  ['A(c) := !Trips(c,_,_);', 'not safe-range: no relation limits c'],
  ['A(c) := Crew(c,_,_,_) & FA(b, Trips(c,b,_));', 'no relation limits b'],
  ['A(c,b) := Crew(c,_,_,_) | Boats(b,_);', 'no relation limits b'],
  ['A(k) := Boats(_,k) & k != "blue";', '"blue" is not in the universe'],
  ['A(b) := TUPLEOF(Boats(b,_));', 'has no order'],
])('%s has no translation', async (program, reason) => {
  expect((await translated(program)).reason).toContain(reason);
});

/** Raise it for a longer search. */
const SCALE = Number(process.env.RANDOM_PROGRAMS ?? 1);

test('random queries give the same rows in SQLite, in the algebra and in the engine', async () => {
  const outcomes = { translated: 0, none: 0 };
  for (let seed = 0; seed < 150 * SCALE; seed++) {
    const { files, statements } = randomQueries(seed);
    const workbench = await workbenchOf(statements.map(({ text }) => text).join('\n'), files);
    for (const [i, { name, text, isSafe }] of statements.entries()) {
      const { kind, reason } = await expectAgreement(workbench, i + 1, name, `seed ${seed}: ${text}`);
      if (isSafe) expect(reason ?? '', `seed ${seed}: ${text}`).not.toContain('safe-range');
      outcomes[kind]++;
    }
  }
  expect(outcomes.translated).toBeGreaterThan(4 * outcomes.none);
  expect(outcomes.none).toBeGreaterThan(0);
});
