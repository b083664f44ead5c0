import { expect, test } from 'vitest';
import { keyOfEvent } from '../matching/events';
import { diceOf, range, seeds } from '../testing/dice';
import { graphText, randomGraph, randomRule, ruleText } from '../testing/random-rules';
import { systemOf } from '../testing/run';
import { Agenda } from './agenda';
import { Rewriter } from './rewriter';

const MOST_NODES = 9;
const SETTINGS = ['', '', '', 'set checkDangling = true;', 'set checkCreatorEdges = true;'];

/** They keep the graph changing when the random rules match no more. */
const STIRRING = `
  rule link { x; y; cnew x -a-> y; }
  rule turn { del x -?v-> y; new y -b-> x; }
  rule cut { del x -?v-> y; }
  rule mark { x[cnew f]; }
  rule unmark { x[del f]; }
  rule add { new x; }
  rule drop { del x; }`;

test.each(['linear', 'random'])(
  'in a %s run, an agenda has an event just when a full search has it',
  (strategy) => {
    for (const seed of seeds(150)) {
      const dice = diceOf(seed);
      const rules = range(4).map((i) => ruleText(`r${i}`, randomRule(dice)));
      const text = graphText(randomGraph(dice, 5)) + rules.join('') + dice.oneOf(SETTINGS) + STIRRING;
      const system = systemOf(text);
      const { graph } = system;
      const rewriter = new Rewriter(system);
      const fresh = new Rewriter(system);
      const pick = strategy === 'random' ? dice.below : undefined;
      const agendas = system.rules.map((rule) => {
        const matcher = rewriter.matcherOf(rule);
        matcher.pick = pick ?? (() => 0);
        return { rule, agenda: new Agenda(rewriter.context, matcher, pick) };
      });

      for (let step = 0; step < 40 && graph.nodes.length <= MOST_NODES; step++) {
        const choices = [];
        for (const { rule, agenda } of agendas.filter(() => !dice.oneIn(3))) {
          const event = agenda.next();
          const keys = fresh.eventsOf(rule).map((each) => keyOfEvent(each, rule.levels));
          if (event ? !keys.includes(keyOfEvent(event, rule.levels)) : keys.length > 0)
            expect.fail(
              `Seed ${seed}, step ${step}: ${rule.name} has ${event}, of ${keys.join(' or ')}.\n${text}`,
            );
          if (event) choices.push([rule, event]);
        }
        const start = graph.journal.length;
        if (choices.length > 0) rewriter.apply(...dice.oneOf(choices));
        if (dice.oneIn(5)) graph.counter(start, graph.journal.length);
      }
    }
  },
);
