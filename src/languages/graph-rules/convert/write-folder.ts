// A grammar as the files of a .gps folder.

import { SETTINGS_FILE } from '../grammar/file-names';
import {
  refuse,
  type Drawing,
  type Grammar,
  type Origin,
  type Parts,
  type ProgramText,
} from '../grammar/grammar';

export interface WrittenFile {
  /** Its path in the folder, with slashes. */
  readonly name: string;
  readonly content: string;
}

/** The version of Groove's format whose labels the text form is turned into. */
const GRAMMAR_VERSION = '3.11';

const XML_ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

export function writeFolder(grammar: Grammar): WrittenFile[] {
  const filesOf = <Part>(
    parts: Parts<Part>,
    ending: string,
    write: (part: Part, name: string) => string,
  ): WrittenFile[] =>
    [...parts].map(([name, read]) => ({
      name: pathOf(name, grammar.origin) + ending,
      content: write(read(), name),
    }));
  const settings = new Map([
    ['grammarVersion', GRAMMAR_VERSION],
    ...[...grammar.settings].map(([key, { value }]) => [key, value] as const),
  ]);
  return [
    ...filesOf(grammar.graphs, '.gst', (drawing, name) => gxlOf(drawing, name, 'graph')),
    ...filesOf(grammar.rules, '.gpr', (drawing, name) => gxlOf(drawing, name, 'rule')),
    ...filesOf(grammar.types, '.gty', (drawing, name) => gxlOf(drawing, name, 'type')),
    ...filesOf(grammar.programs, '.gcp', programText),
    {
      name: SETTINGS_FILE,
      content: [...settings]
        .map(([key, value]) => `${escaped(key, /[=:#! ]/g)}=${escaped(value, /^ /g)}\n`)
        .join(''),
    },
  ];
}

/** Without the indentation that it has within a .rules file. */
export function programText({ source, span }: ProgramText): string {
  const text = source.slice(span);
  if (span.start === 0) return text;
  const lines = text
    .replace(/^[ \t]*(\r\n?|\n)/, '')
    .trimEnd()
    .split(/\r\n?|\n/);
  const indent = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return `${lines.map((line) => line.slice(indent)).join('\n')}\n`;
}

function pathOf(name: string, origin: Origin): string {
  const parts = name.split('.');
  if (parts.some((part) => !/^[^/\\:*?"<>|\p{Cc}]+$/u.test(part)))
    refuse(origin, 'bad-name', `"${name}" cannot be the name of a file.`);
  return parts.join('/');
}

function gxlOf({ attributes, nodes, edges, origin }: Drawing, name: string, role: string): string {
  const xml = (text: string, at: Origin): string => {
    // eslint-disable-next-line no-control-regex
    if (/[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/.test(text))
      refuse(at, 'bad-name', 'XML cannot hold the control character in this.');
    return text.replace(/[&<>"\r]/g, (char) => XML_ESCAPES[char]);
  };
  const attr = (key: string, value: string | undefined, at: Origin): string =>
    value === undefined ? '' : `<attr name="${xml(key, at)}"><string>${xml(value, at)}</string></attr>`;
  return [
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>',
    '<gxl xmlns="http://www.gupro.de/GXL/gxl-1.0.dtd">',
    `  <graph role="${role}" edgeids="false" edgemode="directed" id="${xml(name, origin)}">`,
    ...[...new Map([['$version', 'curly'], ...attributes])].map(
      ([key, value]) => `    ${attr(key, value, origin)}`,
    ),
    ...nodes.map(
      (node) =>
        `    <node id="${xml(node.id, node.origin)}">${attr('layout', node.layout, node.origin)}</node>`,
    ),
    ...edges.map(
      ({ from, to, text, layout, origin: at }) =>
        `    <edge from="${xml(from, at)}" to="${xml(to, at)}">${attr('label', text, at)}${attr('layout', layout, at)}</edge>`,
    ),
    '  </graph>',
    '</gxl>',
    '',
  ].join('\n');
}

/** Java reads such a file as Latin-1, so all but ASCII is escaped. */
function escaped(text: string, special: RegExp): string {
  return text
    .replaceAll('\\', '\\\\')
    .replace(special, '\\$&')
    .replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
