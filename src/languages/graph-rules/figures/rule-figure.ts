// A rule or a type graph as a figure, drawn as Groove draws it: labels within their nodes, and quantifiers beside them.

import type { Figure, FigureEdge, FigureLine, FigureNode, FigureRole } from '../../../seam/figure';
import type { Drawing } from '../grammar/grammar';
import type { Vocabulary } from '../graphs/vocabulary';
import { Draft } from '../rules/draft';
import { roleOfEdge } from '../rules/drawn-edges';
import { readNodes, type RuleEdge, type RuleNode } from '../rules/drawn-nodes';
import { withoutRemarks, type Role } from '../syntax/prefixes';
import { isSort } from '../syntax/sorts';

const ROLES: Readonly<Record<Role, FigureRole | undefined>> = {
  use: undefined,
  del: 'deleted',
  new: 'created',
  not: 'forbidden',
  cnew: 'forbidden and created',
};

const QUANTIFIER_SIGNS = { forall: '∀', forallx: '∀ >0', exists: '∃', existsx: '∃?' };

/** `isNamed` tells the ids that the text has given from those that were made up. */
export function ruleFigure(
  title: string,
  drawing: Drawing,
  vocabulary: Vocabulary,
  isNamed: (id: string) => boolean,
): Figure {
  const { nodes, edges } = readNodes(drawing, new Draft(vocabulary, drawing.origin));
  // A value is written in the line of its attribute, unless something else has to point at it.
  const isApart = (node: RuleNode): boolean =>
    !node.sort ||
    Boolean(node.value && isNamed(node.id)) ||
    edges.some(
      ({ source, target }) =>
        (source === node && target !== node) ||
        (target === node && (source.sort ?? source.isProduct ?? source.quantifies)),
    );
  const valueText = ({ id, value, sort }: RuleNode): string =>
    isNamed(id) ? id : plain(value?.label.text ?? `any ${sort}`);
  const isLine = ({ source, target, label }: RuleEdge): boolean =>
    (source === target && !label.text.includes('{')) || !isApart(target);

  const lineOf = (edge: RuleEdge): FigureLine => {
    const { source, target, label } = edge;
    const role =
      ROLES[
        label.form === 'let' || label.form === 'test'
          ? (label.role ?? source.role ?? 'use')
          : roleOfEdge(edge)
      ];
    let text = plain(label.text)
      .replace(/^flag:/, '')
      .replace(/^type:/, ': ');
    if (label.form === 'let' && !role) text = text.replace(' = ', ' := ');
    if (source !== target) text += ` = ${valueText(target)}`;
    if (label.level !== undefined) text += isNamed(label.level) ? ` @${label.level}` : ' @';
    return { text, role: role === ROLES[source.role ?? 'use'] ? undefined : role };
  };
  const figureNodeOf = (node: RuleNode): FigureNode => {
    const { id, quantifies, isProduct, sort, value, parameter } = node;
    const name = isNamed(id) ? id : '';
    const lines = edges.filter((edge) => edge.source === node && isLine(edge)).map(lineOf);
    const type = lines.find(({ text, role }) => text.startsWith(': ') && !role);
    let heading = (name + (type?.text ?? '')).replace(/^: /, '');
    if (quantifies) heading = `${QUANTIFIER_SIGNS[quantifies.quantifier]} ${name}`.trim();
    else if (isProduct) heading = '◇';
    else if (sort) heading = [name, value && plain(value.label.text)].filter(Boolean).join(' = ') || sort;
    const direction = parameter?.label.text
      ? [
          {
            text: `${parameter.label.form?.slice('par'.length) || 'in or out'} ${Number(parameter.label.text) + 1}`,
          },
        ]
      : [];
    const isRound = quantifies ?? isProduct ?? sort;
    return {
      id,
      role: quantifies ? 'nesting' : ROLES[node.role ?? 'use'],
      shape: isRound ? 'round' : undefined,
      lines: [{ text: heading }, ...lines.filter((line) => line !== type), ...direction],
    };
  };

  const drawn = nodes.filter(isApart);
  const nesting = drawn.flatMap((node): FigureEdge[] => {
    const outer = nodes.find(
      ({ quantifies }) => quantifies && quantifies === (node.quantifies?.parent ?? node.level),
    );
    return outer
      ? [{ from: node.id, to: outer.id, text: node.quantifies ? 'in' : '@', role: 'nesting' }]
      : [];
  });
  const links = edges
    .filter((edge) => !isLine(edge))
    .map((edge): FigureEdge => {
      const { form, text } = edge.label;
      const role = form === 'or' ? 'forbidden' : ROLES[roleOfEdge(edge)];
      if (text === '!=') return { from: edge.from, to: edge.to, text: '≠' };
      return {
        from: edge.from,
        to: edge.to,
        text: text === '=' && role === 'created' ? 'merge' : text.replace(/^\{(.*)\}$/, '$1') || 'together',
        role,
      };
    });
  return { title, nodes: drawn.map(figureNodeOf), edges: [...links, ...nesting] };
}

/** Without the sorts that Groove wants stated. */
function plain(text: string): string {
  return text.replace(/("(?:[^"\\]|\\.)*")|\b(?:int|real|bool|string):/g, '$1');
}

export function typesFigure(title: string, drawing: Drawing): Figure {
  const { nodes, edges } = withoutRemarks(drawing);
  const sortOf = (id: string): string | undefined =>
    edges.find(({ from, label }) => from === id && isSort(label.form) && label.text === '')?.label.form;
  const figureNodes = nodes
    .filter(({ id }) => !sortOf(id))
    .map(({ id }): FigureNode => {
      const own = edges.filter(({ from, label }) => from === id && label.text !== '');
      const members = own.flatMap(({ to, label: { form, text } }) => {
        const sort = isSort(form) ? form : sortOf(to);
        if (sort) return `${text}: ${sort}`;
        return text.startsWith('flag:') ? text.slice('flag:'.length) : [];
      });
      const name =
        own.find(({ label }) => label.text.startsWith('type:'))?.label.text.slice('type:'.length) ?? '';
      return { id, lines: [name, ...members].map((text) => ({ text })) };
    });
  const links = edges.flatMap(({ from, to, label: { form, text, modifiers } }): FigureEdge[] => {
    if (form === 'sub') return [{ from, to, text: 'extends', role: 'nesting' }];
    const isLink = !form && text !== '' && !/^(type|flag):/.test(text) && !sortOf(to);
    return isLink
      ? [{ from, to, text: modifiers.has('out') ? `${text} [${modifiers.get('out')}]` : text }]
      : [];
  });
  return { title, nodes: figureNodes, edges: links };
}
