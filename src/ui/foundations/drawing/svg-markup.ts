/** One that is undefined is left out. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** `content` is markup, so a text must be `escaped` first. */
export function tag(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`,
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

export function escaped(text: string): string {
  return fitForXml(text).replace(/[<>&"]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** XML has no way to write control characters or half a surrogate pair. */
export function fitForXml(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

export function rounded(number: number): number {
  return Math.round(number * 100) / 100;
}

interface Sheet {
  /** The part of the plane that the drawing covers. */
  readonly extent: readonly [left: number, top: number, width: number, height: number];
  readonly margin: number;
  readonly background: string;
  readonly zoom?: number;
}

/** `parts` are markup, and inherit the `attributes`. */
export function svgFile(parts: readonly string[], sheet: Sheet, attributes: Attributes = {}): string {
  const { extent, margin, background, zoom = 1 } = sheet;
  const [left, top] = extent.slice(0, 2).map((place) => Math.floor(place) - margin);
  const [width, height] = extent.slice(2).map((length) => Math.ceil(length) + 2 * margin);
  // A background has to be a shape, since only browsers paint the CSS property.
  const backdrop = tag('path', { d: `M${left} ${top}h${width}v${height}h${-width}Z`, fill: background });
  const frame = { width: width * zoom, height: height * zoom, viewBox: `${left} ${top} ${width} ${height}` };
  const content = `\n${[backdrop, ...parts].join('\n')}\n`;
  return `${tag('svg', { xmlns: 'http://www.w3.org/2000/svg', ...frame, ...attributes }, content)}\n`;
}
