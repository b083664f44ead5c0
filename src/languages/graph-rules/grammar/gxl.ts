// GXL, the XML in which Groove saves its graphs.

import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { isEngineLimit } from '../../../text/recursion';
import { shorten, type Source } from '../../../text/source';
import { refuse, type Drawing, type DrawnEdge, type DrawnNode, type Origin } from './grammar';

export function readGxl(source: Source): Drawing {
  const originOf = (element: XmlElement, subject?: string): Origin => {
    const start = Math.max(0, element.start);
    return { source, span: { start, end: start + element.name.length + 1 }, subject };
  };
  const root = rootOf(source);
  const graph = nameOf(root) === 'gxl' ? childrenOf(root, 'graph').at(0) : undefined;
  if (!graph) refuse(originOf(root), 'not-gxl', 'This is not a GXL graph: it needs a <graph> within <gxl>.');

  const required = (element: XmlElement, name: string): string =>
    element.attributes[name] ??
    refuse(originOf(element), 'not-gxl', `This <${element.name}> has no "${name}".`);
  const nodes = new Map<string, DrawnNode>();
  for (const element of childrenOf(graph, 'node')) {
    const id = required(element, 'id');
    const origin = originOf(element, `Node ${shorten(id)}`);
    if (nodes.has(id)) refuse(origin, 'not-gxl', 'There are two nodes with this id.');
    nodes.set(id, { id, layout: attributesOf(element).get('layout'), origin });
  }
  const edges = childrenOf(graph, 'edge').map((element): DrawnEdge => {
    const from = required(element, 'from');
    const to = required(element, 'to');
    const attributes = attributesOf(element);
    const text = attributes.get('label') ?? '';
    const subject =
      from === to
        ? `Label "${shorten(text)}" of node ${shorten(from)}`
        : `Edge "${shorten(text)}" from ${shorten(from)} to ${shorten(to)}`;
    const origin = originOf(element, subject);
    const unknown = [from, to].find((id) => !nodes.has(id));
    if (unknown !== undefined) refuse(origin, 'not-gxl', `There is no node ${shorten(unknown)}.`);
    return { from, to, text, layout: attributes.get('layout'), origin };
  });
  return { origin: { source }, attributes: attributesOf(graph), nodes: [...nodes.values()], edges };
}

function rootOf(source: Source): XmlElement {
  try {
    const { root } = parseXml(source.text, { includeOffsets: true });
    return root ?? refuse({ source }, 'not-xml', 'This is not XML: it has no element.');
  } catch (error) {
    if (isEngineLimit(error))
      refuse({ source }, 'not-xml', 'The elements of this XML are nested too deeply.');
    if (!(error instanceof XmlError)) throw error;
    const start = Math.min(source.text.length, [...source.text].slice(0, error.pos).join('').length);
    const [cause] = error.message.split(/ \(line \d+/);
    return refuse(
      { source, span: { start, end: start } },
      'not-xml',
      `This is not well-formed XML: ${cause}.`,
    );
  }
}

/** Without its namespace's prefix. */
function nameOf({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1);
}

function childrenOf(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && nameOf(child) === name,
  );
}

function attributesOf(parent: XmlElement): Map<string, string> {
  return new Map(
    childrenOf(parent, 'attr').map(({ attributes, children }) => [
      attributes.name,
      children.find((child) => child instanceof XmlElement)?.text ?? '',
    ]),
  );
}
