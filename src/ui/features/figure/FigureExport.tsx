import { Download } from 'lucide-react';
import type { RefObject } from 'react';
import { svgFile } from '../../foundations/drawing/svg-markup';
import { Button } from '../../foundations/widgets/Button';
import { download } from '../../foundations/widgets/download';

const XML = 'http://www.w3.org/XML/1998/namespace';
const MARGIN = 12;
const PARTS = 'g, path, rect, text';
/** All that figure.css sets. A file has no style sheet. */
const PROPERTIES = [
  'opacity',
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
  const originals = scene.querySelectorAll(PARTS);
  copy.querySelectorAll(PARTS).forEach((part, i) => {
    const style = getComputedStyle(originals[i]);
    for (const property of PROPERTIES) part.setAttribute(property, style.getPropertyValue(property));
    if (part.matches('text')) part.setAttributeNS(XML, 'xml:space', 'preserve');
  });
  const { x, y, width, height } = scene.getBBox();
  const background = getComputedStyle(scene).getPropertyValue('--surface');
  const parts = [...copy.children].map((part) => new XMLSerializer().serializeToString(part));
  return svgFile(parts, { extent: [x, y, width, height], margin: MARGIN, background });
}
