// The parameters and the body of a drawn rule as text.

import { getOrMake } from '../../../text/maps';
import type { Drawing } from '../grammar/grammar';
import type { Vocabulary } from '../graphs/vocabulary';
import { Draft, type DraftLevel } from '../rules/draft';
import { pathLabelOf, roleOfEdge } from '../rules/drawn-edges';
import { readNodes, type RuleDrawing, type RuleEdge, type RuleNode } from '../rules/drawn-nodes';
import { readWhole } from '../syntax/cursor';
import { readAssignment, readExpression, type Expression } from '../syntax/expressions';
import type { Atom, Wildcard } from '../syntax/paths';
import type { Role } from '../syntax/prefixes';
import { isSort, type Sort } from '../syntax/sorts';
import { expressionText, referencesIn } from '../text/expression-text';
import { hasCapital, isPlainName, labelText, QUANTIFIER_WORDS, stringText } from '../text/words';
import { block, Inexpressible, statementsOf, type WrittenEdge } from './chains';
import { deepest, RuleValues } from './rule-values';
import { edgeLabelText, typeText } from './write-graphs';

export interface WrittenRule {
  readonly parameters: readonly string[];
  readonly body: readonly string[];
}

/** Whether a reader will find an attribute's sort without being told. */
export type IsEvident = (name: string, type: string | undefined, sort: Sort) => boolean;

/** The statements of one level, in the order in which they are written. */
class Section {
  readonly values: string[] = [];
  readonly edges: WrittenEdge[] = [];
  readonly others: string[] = [];
  readonly updates: string[] = [];
}

/** The rule must be one that the engine accepts. */
export function writeRule(drawing: Drawing, vocabulary: Vocabulary, isEvident: IsEvident): WrittenRule {
  const draft = new Draft(vocabulary, drawing.origin);
  return new RuleWriter(readNodes(drawing, draft), draft.top, isEvident).write();
}

class RuleWriter {
  private readonly names = new Map<RuleNode, string>();
  private readonly types = new Map<RuleNode, RuleEdge>();
  private readonly traits = new Map<RuleNode, string[]>();
  private readonly sections = new Map<DraftLevel, Section>();
  private readonly values: RuleValues;

  constructor(
    private readonly drawing: RuleDrawing,
    private readonly top: DraftLevel,
    private readonly isEvident: IsEvident,
  ) {
    const links = drawing.edges.filter(({ source, target }) => isOrdinary(source) && target.sort);
    this.values = new RuleValues(drawing, links, (node) => this.nameOf(node));
    for (const edge of drawing.edges) {
      const { source, target, label } = edge;
      const isOwnType =
        source === target &&
        label.form === undefined &&
        /^type:#?[^?|.*+()]+$/.test(label.text) &&
        !label.level;
      if (isOwnType && !this.types.has(source) && this.statedRole(edge) === undefined)
        this.types.set(source, edge);
    }
    for (const node of drawing.nodes)
      if (node.name && isPlainName(node.name) && !hasCapital(node.name)) this.names.set(node, node.name);
  }

  write(): WrittenRule {
    const { drawing, values } = this;
    for (const node of drawing.nodes.filter(isOrdinary)) this.nameOf(node);
    for (const edge of drawing.edges) this.addEdge(edge);
    const declared = new Set<RuleNode>();
    for (const definition of values.inOrder().filter((each) => !values.isSaid(each))) {
      const { value, level } = definition;
      const expression = definition.expression();
      if (!values.isNamed(value)) this.addTest(level, equation(expression, values.expressionOf(value)));
      else if (value.parameter || declared.has(value) || level !== value.level)
        this.sectionOf(level).others.push(`${this.nameOf(value)} = ${this.textOf(expression)};`);
      else {
        declared.add(value);
        this.sectionOf(level).values.push(`${this.declarationOf(value)} = ${this.textOf(expression)};`);
      }
    }
    for (const value of drawing.nodes.filter(
      (node) => node.sort && values.isNamed(node) && !declared.has(node) && !isNumbered(node),
    ))
      this.sectionOf(value.level).values.unshift(`${this.declarationOf(value)};`);
    for (const node of drawing.nodes) this.addCosmetics(node);

    const numbered = drawing.nodes
      .filter(isNumbered)
      .sort((a, b) => Number(a.parameter?.label.text) - Number(b.parameter?.label.text));
    const parameters = numbered.map((node) =>
      [node.parameter?.label.form?.slice('par'.length), node.sort, this.nameOf(node)]
        .filter(Boolean)
        .join(' '),
    );
    return { parameters, body: this.linesOf(this.top) };
  }

  private linesOf(level: DraftLevel): string[] {
    const { nodes } = this.drawing;
    const { values, edges, others, updates } = this.sectionOf(level);
    const own = nodes
      .filter((node) => isOrdinary(node) && node.level === level)
      .map((node) => ({
        name: this.nameOf(node),
        type: this.typeOf(node),
        role: written(node.role),
        traits: this.traits.get(node) ?? [],
      }));
    const blocks = nodes.flatMap((node) => {
      if (node.quantifies?.parent !== level) return [];
      const [word] =
        QUANTIFIER_WORDS.find(([, quantifier]) => quantifier === node.quantifies?.quantifier) ?? [];
      return block([word, this.names.get(node)].filter(Boolean).join(' '), this.linesOf(node.quantifies));
    });
    return [...values, ...statementsOf(own, edges), ...others, ...blocks, ...updates];
  }

  private addEdge(edge: RuleEdge): void {
    const { source, target, label, origin } = edge;
    const { form, text } = label;
    const { values } = this;
    if (source.isProduct || (source.quantifies && source !== target) || this.types.get(source) === edge)
      return;
    if (form === 'test') return this.addDrawnTest(edge);
    if (form === 'or')
      return void this.sectionOf(source.level).others.push(
        `together ${this.nameOf(source)}, ${this.nameOf(target)};`,
      );
    if (isSort(form)) return this.addTrait(edge, `${form} ${labelText(text)}`);
    if (form === 'let') {
      const { name, value } = readWhole(text, origin, readAssignment);
      const shown = this.textOf(values.renamed(value, source));
      if (label.role ?? written(source.role)) {
        if (
          this.levelsIn(value, source).some((level) => !source.level.isWithin(level)) &&
          !/sum|prod|big|count/.test(text)
        )
          throw new Inexpressible();
        return this.addTrait(edge, `${labelText(name)} = ${shown}`);
      }
      return void this.sectionOf(source.level).updates.push(`${this.nameOf(source)}.${name} := ${shown};`);
    }
    if (values.unread.has(target)) return this.addTrait(edge, `${target.sort} ${labelText(text)}`);
    const replacement = values.replacements.get(edge);
    if (replacement)
      this.sectionOf(source.level).updates.push(
        `${this.nameOf(source)}.${text} := ${this.textOf(values.expressionOf(replacement.target))};`,
      );
    if (values.fields.get(target) !== edge && ![...values.replacements.values()].includes(edge))
      this.addPath(edge);
  }

  private addPath(edge: RuleEdge): void {
    const { source, target } = edge;
    const { isNegated, path } = pathLabelOf(edge);
    const role = roleOfEdge(edge);
    const section = this.sectionOf(this.levelOf(edge));
    const simple =
      (path.kind === 'atom' || path.kind === 'wildcard') && (!isNegated || role === 'use')
        ? leafText(path)
        : undefined;
    const stated = isNegated ? 'not' : this.statedRole(edge);
    const [from, to] = [source, target].map((node) =>
      node.sort ? this.textOf(this.values.expressionOf(node)) : this.nameOf(node),
    );
    if (path.kind === 'same' && role === 'new') return void section.updates.push(`merge ${from} into ${to};`);
    if (
      path.kind === 'same' &&
      !source.sort &&
      ![source.role, target.role].includes('not') &&
      (role === 'use' || (role === 'not' && !isNegated))
    )
      return void section.others.push(`if ${from} ${isNegated || role === 'not' ? '!=' : '=='} ${to};`);
    if (simple !== undefined && 'labelKind' in path && !source.sort) {
      if (target.sort) return this.addTrait(edge, `${simple} = ${to}`, stated);
      if (source === target)
        return this.addTrait(edge, { plain: '~', type: ':', flag: '' }[path.labelKind] + simple, stated);
    }
    if (target.sort && this.values.expressionOf(target).kind !== 'literal' && !this.values.isNamed(target))
      throw new Inexpressible();
    const text = path.kind === 'atom' && simple ? edgeLabelText(path.text) : pathText(edge);
    section.edges.push({
      from,
      text,
      to,
      role: written(simple && path.kind === 'atom' && isNegated ? 'not' : role),
    });
  }

  private addDrawnTest({ source, label, origin }: RuleEdge): void {
    const test = this.values.renamed(readWhole(label.text, origin, readExpression), source);
    const owners = referencesIn(test).map(({ owner }) =>
      this.drawing.nodes.find((node) => this.names.get(node) === owner),
    );
    const isForbidden = source.role === 'not';
    if (
      (label.role === 'not' && !isForbidden) ||
      source.role === 'cnew' ||
      isForbidden !== owners.some((node) => node?.role === 'not')
    )
      throw new Inexpressible();
    this.addTest(source.quantifies?.parent ?? source.level, test);
  }

  private addTest(level: DraftLevel, test: Expression): void {
    this.sectionOf(level).others.push(`if ${this.textOf(test)};`);
  }

  private addTrait(edge: RuleEdge, text: string, role = this.statedRole(edge)): void {
    const { source } = edge;
    const level = this.levelOf(edge);
    const trait = role ? `${role} ${text}` : text;
    if (level === source.level) getOrMake(this.traits, source, () => []).push(trait);
    else this.sectionOf(level).others.push(`${this.nameOf(source)}[${trait}];`);
  }

  /** A colour and a hidden parameter have no syntax of their own. */
  private addCosmetics(node: RuleNode): void {
    const labels = [
      node.colour,
      node.parameter && !isNumbered(node) ? node.parameter.text : undefined,
    ].filter((each) => each !== undefined);
    if (labels.length > 0 && !isOrdinary(node) && !node.sort) throw new Inexpressible();
    for (const text of labels) {
      if (node.sort) this.sectionOf(node.level).others.push(`${this.nameOf(node)}[${stringText(text)}];`);
      else getOrMake(this.traits, node, () => []).push(stringText(text));
    }
  }

  /** Undefined if it is the role that the edge has from its source anyway. */
  private statedRole(edge: RuleEdge): Role | undefined {
    const role = edge.label.form === 'let' ? edge.label.role : roleOfEdge(edge);
    if (role === 'use' && edge.source.role === 'del') throw new Inexpressible();
    return role === edge.source.role ? undefined : written(role);
  }

  private levelOf({ source, target, label }: RuleEdge): DraftLevel {
    return deepest([
      source.level,
      target.level,
      this.drawing.named.get(label.level ?? '')?.quantifies ?? this.top,
    ]);
  }

  private levelsIn(expression: Expression, self: RuleNode): DraftLevel[] {
    return referencesIn(expression).map(
      ({ owner, name }) => (this.drawing.named.get(owner ?? name) ?? self).level,
    );
  }

  private textOf(expression: Expression): string {
    return expressionText(expression, {
      nameText: ({ owner, name, sort }) => {
        if (owner === undefined) return name;
        const node = this.drawing.nodes.find((each) => this.names.get(each) === owner);
        const isPlain =
          !sort || !node || node.quantifies !== undefined || this.isEvident(name, this.typeOf(node), sort);
        return `${isPlain ? '' : `${sort}:`}${owner}.${name}`;
      },
    });
  }

  private declarationOf(value: RuleNode): string {
    return `${value.role === 'not' ? 'not ' : ''}${value.sort} ${this.nameOf(value)}`;
  }

  private typeOf(node: RuleNode): string | undefined {
    const edge = this.types.get(node);
    const path = edge && pathLabelOf(edge).path;
    return path?.kind === 'atom' ? leafText(path) : undefined;
  }

  /** After its type or its first label, or for a value after its attribute. */
  private nameOf(node: RuleNode): string {
    const known = this.names.get(node);
    if (known) return known;
    const hints = this.drawing.edges.filter(
      ({ target, source, label }) => target === node && !label.form && (node.sort ?? source === node),
    );
    const hint = (node.name ?? (this.types.get(node) ?? hints.at(0))?.label.text ?? '').replace(
      /^\w+:#?/,
      '',
    );
    const word = hint.replace(/^\p{Lu}+/u, (capitals) => capitals.toLowerCase());
    let stem = node.sort ? 'v' : 'n';
    if (node.quantifies) stem = 'all';
    if (isPlainName(word) && word.length < 16) stem = word;
    const taken = new Set(this.names.values());
    let name = stem;
    for (let copy = 2; taken.has(name); copy++) name = `${stem}${copy}`;
    this.names.set(node, name);
    return name;
  }

  private sectionOf(level: DraftLevel): Section {
    return getOrMake(this.sections, level, () => new Section());
  }
}

function isOrdinary({ sort, isProduct, quantifies }: RuleNode): boolean {
  return !sort && !isProduct && !quantifies;
}

function isNumbered({ parameter }: RuleNode): boolean {
  return parameter !== undefined && parameter.label.text !== '';
}

function written(role: Role | undefined): Role | undefined {
  return role === 'use' ? undefined : role;
}

/** Undefined for a wildcard with a list, whose brackets would be taken for a node's. */
function leafText(leaf: Atom | Wildcard): string | undefined {
  if (leaf.kind === 'wildcard') return leaf.listed.length === 0 ? `?${leaf.variable ?? ''}` : undefined;
  return leaf.labelKind === 'type'
    ? `${leaf.isExact ? '#' : ''}${typeText(leaf.text)}`
    : labelText(leaf.text);
}

function pathText({ label: { text } }: RuleEdge): string {
  if (/->|;|\/[/*]|[\r\n]|^"|-$/.test(text)) throw new Inexpressible();
  return text.replace(/^\{([^-{}][^{}]*)\}$/, '$1').trim();
}

/** That an expression has a constant's value. */
function equation(expression: Expression, constant: Expression): Expression {
  const { span } = expression;
  if (constant.kind !== 'literal' || constant.sort !== 'bool')
    return { kind: 'operation', operator: 'eq', operands: [expression, constant], span };
  return constant.text === 'true'
    ? expression
    : { kind: 'operation', operator: 'not', operands: [expression], span };
}
