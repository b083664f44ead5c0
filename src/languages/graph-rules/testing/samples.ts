import { readFileSync } from 'node:fs';

/** Each `rules` block of the reference, with the `stats` block after it. */
export const DOCUMENTED = readFileSync('docs/graph-rules.md', 'utf8')
  .split('```rules\n')
  .slice(1)
  .map((part) => ({
    text: part.slice(0, part.indexOf('```')),
    stats: /```stats\n([^]*?)```/.exec(part)?.[1],
  }));

/** It has a little of everything. */
export const WORKSHOP = String.raw`
set matchInjective = false;
set actionPolicy = overdrawn:error;

abstract type Thing { int weight; flag worn; }
type Tool extends Thing { string name; }
type Bench { part holds -> Thing from [0..1]; next -> Bench [0..1]; real cost; bool open; }

graph {
  a: Bench[cost = 1.5, open = true] -next-> b: Bench[cost = 0.0, open = false];
  a -holds-> Tool[weight = 2, name = "saw \"é\""];
  a -holds-> Tool[weight = -3, name = "<&>", worn];
}

// Moves a tool.
rule carry(out t, in int most) {
  del from -holds-> t;  from: Bench -{next+|-next}-> to: Bench;  t: Tool;
  new to -holds-> t;
  if t.weight <= most && length(t.name) > 1;
}

injective rule weigh priority 1 {
  b: Bench[open = true];
  forall+ all { t: Thing <-?[holds]- b; not t[worn]; }
  b.cost := toReal(sum(t.weight) * all.count) / 2.0;
}

rule mend(t) { t: #Tool[del worn]; exists? { b: Bench -holds-> t; } }

forbidden rule overdrawn { b: Bench; if b.cost < 0.0; }

control {
  function twice(int i) { node t; carry(out t, i + 1); try mend(t); else { weigh*; } }
  recipe round(out node t) priority 2 { carry(out t, 5); #mend; }
  int i := 0;
  while (i < 2) { choice twice(i); or round(_); or < weigh; mend; > i := i + 1; }
}
`;
