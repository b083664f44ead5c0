// What can be said of the nodes, values and quantifiers of a graph or a rule.

import type { Role } from '../syntax/prefixes';
import type { Entity, Scope } from '../text/scope';
import { clausesIn, type DrawingItem, type QuantifierSyntax } from '../text/tree';
import { QUANTIFIER_WORDS } from '../text/words';

export interface Description {
  readonly code: string;
  readonly description: string;
  /** It is the same node in all graphs that share it. */
  readonly isShared: boolean;
}

const FATES: Readonly<Partial<Record<Role, string>>> = {
  del: 'must be there, and is deleted',
  new: 'is created',
  not: 'must not be there',
  cnew: 'must not be there, and is created',
};

const DIRECTIONS = { in: 'an input', out: 'an output', either: 'an input or an output' };

export function describeEntities(item: DrawingItem, scope: Scope): Map<string, Description> {
  const roles = new Map<Entity, Role>();
  const shared = new Set<Entity>();
  const quantifiers = new Map<string | undefined, QuantifierSyntax>();
  for (const clause of clausesIn(item.body)) {
    if (clause.kind === 'quantifier') quantifiers.set(clause.name?.text, clause);
    if (clause.kind !== 'chain') continue;
    for (const node of clause.nodes) {
      const entity = scope.entityOf(node);
      if (!entity) continue;
      const standsAlone = clause.nodes.length === 1 && !node.type && node.traits.length === 0;
      if (clause.role && (entity.declaration === node || standsAlone)) roles.set(entity, clause.role);
      if (clause.isShared) shared.add(entity);
    }
  }

  const describe = (entity: Entity): Description => {
    const { name, kind, sort, declaration } = entity;
    const role = entity.isOnlyForbidden ? 'not' : roles.get(entity);
    const isShared = shared.has(entity);
    const quantifier = quantifiers.get(name);
    if (quantifier) {
      const description = `A quantifier. ${name}.count is the number of its matches.`;
      return { code: headingOf(quantifier), description, isShared };
    }
    const typed = declaration?.type ? `${name}: ${declaration.type.text}` : name;
    const code = [isShared && 'shared', role, sort, typed].filter(Boolean).join(' ');
    const fate = (role && FATES[role]) ?? 'must be there, and stays';
    const isMatched = item.kind === 'rule' && kind === 'node';
    const what = isMatched
      ? `A node that ${fate}.`
      : `A ${kind} of this ${item.kind === 'rule' ? 'rule' : 'graph'}.`;
    const description = [what, parameterNote(item, entity), levelNote(entity)].filter(Boolean).join(' ');
    return { code, description, isShared };
  };
  return new Map([...scope.entities].map(([name, entity]) => [name, describe(entity)]));
}

function parameterNote({ parameters }: DrawingItem, { name }: Entity): string | undefined {
  const index = parameters.findIndex((parameter) => parameter.name.text === name);
  if (index < 0) return undefined;
  return `It is parameter ${index + 1}, ${DIRECTIONS[parameters[index].direction ?? 'either']}.`;
}

function levelNote({ nesting }: Entity): string | undefined {
  if (nesting.length === 0) return undefined;
  return `It is on the level of ${nesting.map(headingOf).reverse().join(', within ')}.`;
}

function headingOf({ quantifier, name }: QuantifierSyntax): string {
  const [word = ''] = QUANTIFIER_WORDS.find(([, each]) => each === quantifier) ?? [];
  return name ? `${word} ${name.text}` : word;
}
