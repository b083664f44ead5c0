// The bodies of start graphs and type graphs as text.

import { groupedBy } from '../../../text/groups';
import type { Drawing } from '../grammar/grammar';
import { readWhole } from '../syntax/cursor';
import { IDENTIFIER, readAssignment, readExpression, withSort, type Expression } from '../syntax/expressions';
import { withoutRemarks, type PrefixedEdge } from '../syntax/prefixes';
import { isSort } from '../syntax/sorts';
import { expressionText } from '../text/expression-text';
import { hasCapital, isPlainName, isWhole, labelText, stringText } from '../text/words';
import { block, Inexpressible, statementsOf, type WrittenEdge } from './chains';

/** Node by node and label by label. Any drawing can be written so. */
export function verbatimBody({ nodes, edges }: Drawing): string[] {
  const names = namesFor(nodes.map(({ id }) => id));
  const loops = groupedBy(
    edges.filter(({ from, to }) => from === to),
    ({ from }) => from,
  );
  return statementsOf(
    nodes.map(({ id }) => ({
      name: names(id),
      traits: (loops.get(id) ?? []).map(({ text }) => stringText(text)),
    })),
    edges
      .filter(({ from, to }) => from !== to)
      .map(({ from, to, text }) => ({ from: names(from), to: names(to), text: stringText(text) })),
  );
}

/** An id stays if it can be a name. */
function namesFor(ids: readonly string[]): (id: string) => string {
  const isFit = (id: string): boolean =>
    isPlainName(id) && !hasCapital(id) && !['type', 'abstract'].includes(id);
  const taken = new Set(ids);
  const names = new Map<string, string>();
  let count = 0;
  for (const id of ids.filter((each) => !isFit(each))) {
    while (taken.has(`n${count}`)) count++;
    names.set(id, /^[^`\r\n]+$/.test(id) ? `\`${id}\`` : `n${count++}`);
  }
  return (id) => names.get(id) ?? id;
}

export function typeText(name: string): string {
  return isWhole(IDENTIFIER, name) ? name : `'${name.replace(/['\\]/g, '\\$&')}'`;
}

export function graphBody(drawing: Drawing): string[] {
  const { nodes, edges } = withoutRemarks(drawing);
  const values = new Map<string, string>();
  const shared = new Map<string, string>();
  for (const { from, to, label, origin } of edges) {
    const { form, text, role, quantifier, modifiers } = label;
    if (role ?? quantifier ?? modifiers.size > 0) throw new Inexpressible();
    if (from === to && form === 'id') shared.set(from, text);
    if (from === to && isSort(form))
      values.set(
        from,
        constantText(readWhole(text, origin, (cursor) => withSort(readExpression(cursor), form))),
      );
  }
  const ordinary = nodes.map(({ id }) => id).filter((id) => !values.has(id));
  const idOf = (id: string): string => shared.get(id) ?? id;
  if (new Set(ordinary.map(idOf)).size < ordinary.length) throw new Inexpressible();
  const names = namesFor(ordinary.map(idOf));
  const written = new Map(
    ordinary.map((id) => [
      id,
      {
        name: names(idOf(id)),
        role: shared.has(id) ? ('shared' as const) : undefined,
        type: '',
        traits: [] as string[],
      },
    ]),
  );
  const links: WrittenEdge[] = [];
  for (const { from, to, label, text: whole, origin } of edges) {
    const { form, text } = label;
    const node = written.get(from);
    if (form === 'id' || (isSort(form) && from === to)) continue;
    const [, kind, name] = (form === undefined && /^(type|flag):\s*(.*)$/s.exec(text)) || ['', 'plain', text];
    if (!node || (from !== to && (form || kind !== 'plain')) || /[\r\n]/.test(whole))
      throw new Inexpressible();
    if (form === 'let') {
      const assignment = readWhole(text, origin, readAssignment);
      node.traits.push(`${labelText(assignment.name)} = ${constantText(assignment.value)}`);
    } else if (form) node.traits.push(stringText(whole));
    else if (values.has(to)) node.traits.push(`${labelText(name)} = ${values.get(to)}`);
    else if (from !== to) links.push({ from: node.name, text: edgeLabelText(name), to: names(idOf(to)) });
    else if (kind === 'type' && !node.type) node.type = typeText(name);
    else
      node.traits.push({ type: `:${typeText(name)}`, flag: labelText(name) }[kind] ?? `~${labelText(name)}`);
  }
  return statementsOf([...written.values()], links);
}

/** Between the parts of an arrow, a keyword needs no quotes. */
export function edgeLabelText(label: string): string {
  return /^[a-z]+$/.test(label) ? label : labelText(label);
}

function constantText(value: Expression): string {
  return expressionText(value, {
    nameText() {
      throw new Inexpressible();
    },
  });
}

export function typesBody(drawing: Drawing): string[] {
  const { nodes, edges } = withoutRemarks(drawing);
  const isName = ({ from, to, label: { form, text } }: PrefixedEdge): boolean =>
    from === to && (isSort(form) ? text === '' : form === undefined && text.startsWith('type:'));
  const naming = new Map(edges.filter(isName).map(({ from, label }) => [from, label]));
  if (naming.size !== nodes.length || edges.filter(isName).length !== nodes.length) throw new Inexpressible();
  const sortOf = (id: string): string | undefined => naming.get(id)?.form;
  const nameOf = (id: string): string => typeText(naming.get(id)?.text.slice('type:'.length).trim() ?? '');
  const leaving = groupedBy(
    edges.filter((edge) => !isName(edge)),
    ({ from }) => from,
  );

  return nodes.flatMap(({ id }) => {
    const own = leaving.get(id) ?? [];
    if (sortOf(id) && own.length > 0) throw new Inexpressible();
    if (sortOf(id)) return [];
    let isAbstract = naming.get(id)?.modifiers.has('abs');
    const parents: string[] = [];
    const members: string[] = [];
    for (const { to, text: whole, label } of own) {
      const { form, text, modifiers, role, quantifier } = label;
      const isMember = !role && !quantifier && text !== '' && (!form || (isSort(form) && to === id));
      const bounds = `${modifiers.has('out') ? ` [${modifiers.get('out')}]` : ''}${modifiers.has('in') ? ` from [${modifiers.get('in')}]` : ''}`;
      const start = `${modifiers.has('abs') ? 'abstract ' : ''}${modifiers.has('part') ? 'part ' : ''}`;
      const sort = form || sortOf(to);
      if (form === 'sub' && !sortOf(to)) parents.push(nameOf(to));
      else if (whole.trim() === 'abs:') isAbstract = true;
      else if (!isMember && to === id) members.push(`${stringText(whole)};`);
      else if (!isMember) throw new Inexpressible();
      else if (form === undefined && text.startsWith('flag:'))
        members.push(`${start}flag ${labelText(text.slice('flag:'.length))}${bounds};`);
      else
        members.push(
          `${start}${sort ? `${sort} ${labelText(text)}` : `${labelText(text)} -> ${nameOf(to)}`}${bounds};`,
        );
    }
    const head = `${isAbstract ? 'abstract ' : ''}type ${nameOf(id)}${parents.length > 0 ? ` extends ${parents.join(', ')}` : ''}`;
    if (members.length === 0) return `${head};`;
    return members.join(' ').length < 60 ? `${head} { ${members.join(' ')} }` : block(head, members);
  });
}
