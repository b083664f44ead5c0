import { Download } from 'lucide-react';
import type { RefObject } from 'react';
import { Button } from '../widgets/Button';
import { download } from '../widgets/download';

const MARGIN = 12;
/** All that figure.css sets. A file has no style sheet. */
const PROPERTIES = [
  'fill',
  'stroke',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linejoin',
  'paint-order',
  'font-family',
  'font-size',
  'font-weight',
  'text-anchor',
  'dominant-baseline',
];

interface FigureExportProps {
  /** The element that the figure is in. */
  readonly within: RefObject<HTMLElement | null>;
  readonly name: string;
}

export function FigureExport({ within, name }: FigureExportProps) {
  function save(): void {
    const scene = within.current?.querySelector<SVGGElement>('.figure > g');
    if (scene) download(`${name}.svg`, toSvg(scene), 'image/svg+xml');
  }
  return <Button icon={Download} label="Export as SVG" onClick={save} />;
}

/** All of it, in the colours that it has on the screen. */
function toSvg(scene: SVGGElement): string {
  const copy = scene.cloneNode(true) as SVGGElement;
  const originals = scene.querySelectorAll('path, rect, text');
  copy.querySelectorAll('path, rect, text').forEach((part, i) => {
    const style = getComputedStyle(originals[i]);
    for (const property of PROPERTIES) part.setAttribute(property, style.getPropertyValue(property));
  });
  const { x, y, width, height } = scene.getBBox();
  const size = [width, height].map((length) => Math.ceil(length + 2 * MARGIN));
  const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  svg.setAttribute('viewBox', [Math.floor(x - MARGIN), Math.floor(y - MARGIN), ...size].join(' '));
  svg.setAttribute('width', String(size[0]));
  svg.setAttribute('height', String(size[1]));
  svg.style.background = getComputedStyle(scene).getPropertyValue('--surface');
  svg.append(...copy.children);
  return `${new XMLSerializer().serializeToString(svg)}\n`;
}
