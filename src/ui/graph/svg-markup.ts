import { fitForXml } from './xml-text';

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

export function rounded(number: number): number {
  return Math.round(number * 100) / 100;
}

/** Path data that covers a view box. A background has to be a shape, since only browsers paint the CSS property. */
export function backdrop([left, top, width, height]: readonly number[]): string {
  return `M${left} ${top}h${width}v${height}h${-width}Z`;
}
