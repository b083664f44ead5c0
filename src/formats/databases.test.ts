import { describe, expect, test } from 'vitest';
import { findKeys } from './key-finding';
import { describeKey } from './keys';
import { loadAnyData } from './load-any';
import { tablesOf, withRows } from './table-editing';

async function read(content, name = 'dump.txt', options = {}) {
  const { dataset, diagnostics, files } = await loadAnyData([{ name, content, ...options }]);
  const columnsOf = (relation) => dataset.relations.find((each) => each.name === relation).columns;
  return {
    tables: Object.fromEntries(
      dataset.relations.map(({ name, columns, lists }) => [
        name,
        [columns, ...dataset.universe.tuples(lists[0])],
      ]),
    ),
    keys: dataset.keys.map((key) => describeKey(key, columnsOf)),
    problems: diagnostics.map(
      ({ severity, range, message }) => `${severity} ${range.line}:${range.column} ${message}`,
    ),
    ...files[0],
  };
}

const TABLES = {
  dock: [
    ['id', 'the name', 'depth'],
    ['1', "it's; -- deep", '1.5'],
    ['2', 'a\nb\\', '-2'],
    ['3', '', 'NULL'],
  ],
  ship: [
    ['sid', 'dock'],
    ['7', '1'],
    ['8', 'NULL'],
  ],
};
const KEYS = ['dock(id)', 'ship(sid)', 'ship(dock) → dock(id)'];

const DUMPS = {
  SQLite: String.raw`PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE IF NOT EXISTS "dock"(id INTEGER PRIMARY KEY AUTOINCREMENT, [the name] TEXT DEFAULT 'a,b)', depth REAL CHECK (depth > -5));
INSERT INTO dock VALUES(1,'it''s; -- deep',1.4999999999999999999);
INSERT INTO dock VALUES(2,replace('a\nb\','\n',char(10)),-2.0);
INSERT INTO dock VALUES(3,'',NULL);
CREATE TABLE ship(sid, dock REFERENCES dock ON DELETE SET DEFAULT, PRIMARY KEY (sid));
INSERT INTO ship VALUES(7,1),(8,NULL);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('dock',3);
CREATE TRIGGER t AFTER INSERT ON ship BEGIN DELETE FROM ship; INSERT INTO ship VALUES (9,9); END;
COMMIT;
`,
  PostgreSQL: String.raw`\restrict abc
SET client_encoding = 'UTF8';
CREATE FUNCTION public.f() RETURNS void AS $$ BEGIN INSERT INTO ship VALUES (9, 9); END $$ LANGUAGE plpgsql;
CREATE TABLE public.dock (
    id integer NOT NULL,
    "the name" character varying(20) DEFAULT 'x'::character varying,
    depth numeric(5,2)
);
CREATE TABLE public.ship (sid integer, dock integer);
ALTER TABLE public.ship OWNER TO someone;
COPY public.dock (id, "the name", depth) FROM stdin;
1	it's; -- deep	1.50
2	a\nb\\	-2.00
3		\N
\.
COPY public.ship (dock, sid) FROM stdin;
1	7
\N	8
\.
ALTER TABLE ONLY public.dock ADD CONSTRAINT dock_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.ship ADD CONSTRAINT ship_pkey PRIMARY KEY (sid);
ALTER TABLE ONLY public.ship
    ADD CONSTRAINT ship_dock_fkey FOREIGN KEY (dock) REFERENCES public.dock(id);
`,
  MySQL: String.raw`/*!40101 SET NAMES utf8mb4 */;
DROP TABLE IF EXISTS ~dock~;
CREATE TABLE ~dock~ (
  ~id~ int(11) NOT NULL AUTO_INCREMENT,
  ~the name~ varchar(20) DEFAULT NULL COMMENT 'it''s',
  ~depth~ decimal(5,2) DEFAULT NULL,
  PRIMARY KEY (~id~)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
LOCK TABLES ~dock~ WRITE;
INSERT INTO ~dock~ VALUES (1,'it\'s; -- deep',1.50),(2,'a\nb\\',-2.00);
INSERT INTO ~dock~ (~the name~) VALUES ("");
UNLOCK TABLES;
CREATE TABLE ~ship~ (
  ~sid~ int, ~dock~ int, PRIMARY KEY (~sid~), KEY ~by dock~ (~dock~),
  CONSTRAINT ~c~ FOREIGN KEY (~dock~) REFERENCES ~dock~ (~id~)
);
INSERT IGNORE INTO ~ship~ VALUES (7,1),(8,NULL);
DELIMITER ;;
CREATE PROCEDURE ~p~() BEGIN DELETE FROM ship; INSERT INTO ship VALUES (9,9); END ;;
DELIMITER ;
`.replaceAll('~', '`'),
};

describe('SQL', () => {
  test.each(Object.entries(DUMPS))('the same database, as %s writes it', async (_, dump) => {
    for (const text of [dump, dump.replaceAll('\n', '\r\n')])
      expect(await read(text)).toMatchObject({ format: 'SQL', tables: TABLES, keys: KEYS, problems: [] });
    expect((await read(dump)).remarks[0]).toContain('NULL (2 cells) is read as the value "NULL"');
  });

  test.each([
    ['INSERT INTO t VALUES (1);', 'error 2:22 This row of t has 1 value for 2 columns.'],
    ["INSERT INTO t VALUES (1, 'x);", 'error 2:26 This quote is never closed.'],
    ['INSERT INTO t (c) VALUES (1);', 'error 2:16 t has no column c.'],
    ['INSERT INTO t VALUES (1, now());', 'error 2:26 now is not a value that can be read.'],
    ['INSERT INTO t VALUES (1, 2) (3, 4);', 'error 2:29 Expected a comma between rows, but found (.'],
    ['INSERT INTO t VALUES (1, 2', 'error 2:27 Expected a comma or ), but found the end of the file.'],
    ['COPY t FROM stdin;\n1\t2\n', 'error 2:18 The rows of this COPY never end.'],
    [
      'INSRT INTO t VALUES (1, 2);',
      'error 2:1 Expected a statement such as CREATE TABLE or INSERT, but found INSRT.',
    ],
    [
      'UPDATE t SET a = 1;',
      "warning 2:1 UPDATE is not carried out, so the data may differ from the database's.",
    ],
    ['INSERT INTO t SELECT 1, 2;', 'warning 2:1 This INSERT has no VALUES, and is not carried out.'],
  ])('%s is reported', async (statement, problem) => {
    expect((await read(`CREATE TABLE t (a, b);\n${statement}`)).problems).toEqual([problem]);
  });

  test('an empty table, defaults, repeats and a missing semicolon', async () => {
    const { tables, remarks } = await read(
      "CREATE TABLE e (x)\nCREATE TABLE t (a INT, b TEXT DEFAULT 'none');\nINSERT INTO t (a) VALUES (1)\nINSERT INTO T VALUES ('01', DEFAULT)",
    );
    expect(tables).toEqual({
      e: [['x']],
      t: [
        ['a', 'b'],
        ['1', 'none'],
      ],
    });
    expect(remarks).toEqual(['A relation is a set, so 1 repeated row will not be counted.']);
  });
});

const RELAX = `-- two groups
group: Harbour
description[[ Two lines
of text. ]]

Dock = {
  id:number  name:string  built:date
  1  'Old Quay'  1901-05-02
  2.50  007  null   -- the new one
}
Old = sigma id = 1 (Dock)

group:Farm
Hen = { Hen.name, eggs
"Ma's hen"; 3
}
`;

describe('RelaX', () => {
  test('the first group is read, and the others are offered', async () => {
    expect(await read(RELAX)).toMatchObject({
      format: 'RelaX',
      tables: {
        Dock: [
          ['id', 'name', 'built'],
          ['1', 'Old Quay', '1901-05-02'],
          ['2.5', '007', 'NULL'],
        ],
      },
      groups: { all: ['Harbour', 'Farm'], chosen: 'Harbour' },
      problems: ['warning 11:1 Old is defined by an expression of the algebra, and is left out.'],
    });
  });

  test('a group is chosen by its name', async () => {
    expect((await read(RELAX, 'sets.txt', { group: 'Farm' })).tables).toEqual({
      Hen: [
        ['name', 'eggs'],
        ["Ma's hen", '3'],
      ],
    });
    expect((await read(RELAX, 'sets.txt', { group: 'Zoo' })).problems).toEqual([
      'error 1:1 There is no group "Zoo".',
    ]);
  });

  test('a row of the wrong length is an error', async () => {
    expect((await read('R = { a b\n1 Old Quay\n}')).problems).toEqual([
      'error 2:1 This row of R has 3 values for 2 columns.',
    ]);
  });
});

test('keys that are named or likely are told from those that hold by chance', async () => {
  const { dataset } = await loadAnyData([
    { name: 'Pilots.csv', content: 'pid,pname,hours\n1,Ada,2\n2,Bo,2\n3,Cy,1\n' },
    { name: 'Flights.csv', content: 'pid,plane,day\n1,moth,mon\n1,cub,tue\n3,cub,tue\n' },
    { name: 'more.rsf', content: 'Craft moth\nCraft cub\nCraft kite\n' },
  ]);
  const columnsOf = (relation) => dataset.relations.find((each) => each.name === relation).columns;
  expect(findKeys(dataset).map(({ key, evidence }) => `${describeKey(key, columnsOf)} ${evidence}`)).toEqual([
    'Pilots(pid) named',
    'Pilots(pname) by chance',
    'Flights(pid) → Pilots(pid) named',
    'Flights(plane) → Craft(1) likely',
  ]);
});

describe('editing a table', () => {
  test.each([
    ...Object.entries(DUMPS).map(([kind, text]) => [kind, 'dump.sql', text, 'dock']),
    ['RelaX', 'sets.txt', RELAX, 'Dock'],
    ['CSV', 'dock.csv', 'Docks\r\nid;name;depth\r\n1;quay;2', 'dock'],
    ['RSF', 'data.rsf', '# docks\ndock 1 quay 2\nship 7 1\ndock 2 "old pier" 3\nship 8 1', 'dock'],
  ])('in %s changes its rows and nothing else', async (_, name, text, relation) => {
    const table = tablesOf({ name, content: text }).find((each) => each.name === relation);
    const rows = [table.rows[0], ['9', "O'Neil; a\\b", 'NULL']];
    const before = await read(text, name);
    const after = await read(withRows(text, table, rows), name);
    expect(after.tables).toEqual({ ...before.tables, [relation]: [before.tables[relation][0], ...rows] });
    expect([after.keys, after.problems.length]).toEqual([before.keys, before.problems.length]);
  });

  test('an empty table gets its first row, and loses it again', async () => {
    const text = 'CREATE TABLE t (a INT);\n-- end\n';
    const filled = withRows(text, tablesOf({ name: 'a.sql', content: text })[0], [['1']]);
    expect(filled).toBe('CREATE TABLE t (a INT);\nINSERT INTO t (a) VALUES\n  (1);\n-- end\n');
    const emptied = withRows(filled, tablesOf({ name: 'a.sql', content: filled })[0], []);
    expect((await read(emptied)).tables).toEqual({ t: [['a']] });
  });
});
