/** Every colour of the page. The style sheets see each as a variable: `textMuted` is `--text-muted`. */
const LIGHT = {
  page: '#f3f5f4',
  surface: '#ffffff',
  raised: '#f8faf9',
  hover: '#eaefec',
  border: '#dbe1de',
  borderStrong: '#86938d',
  text: '#1a2320',
  textMuted: '#56635d',
  accent: '#0a6e5c',
  accentSoft: '#dff1ec',
  onAccent: '#ffffff',
  error: '#b3261e',
  errorSoft: '#fcebe9',
  warning: '#855400',
  warningSoft: '#fcf2dc',
  added: '#17702f',
  addedSoft: '#e0f4e4',
  selection: '#cfe8e1',
  keyword: '#7a3bb0',
  relation: '#0a6e5c',
  attribute: '#1d5bbf',
  variable: '#9a4a00',
  string: '#a02b4e',
  comment: '#5f6b66',
};

export type Palette = typeof LIGHT;

const DARK: Palette = {
  page: '#101413',
  surface: '#181d1b',
  raised: '#1d2321',
  hover: '#28302d',
  border: '#2c3532',
  borderStrong: '#6b7973',
  text: '#dfe7e3',
  textMuted: '#9caaa4',
  accent: '#55c9ad',
  accentSoft: '#17332d',
  onAccent: '#08201a',
  error: '#ff9188',
  errorSoft: '#3a1f1d',
  warning: '#e8b75c',
  warningSoft: '#352b15',
  added: '#7ad692',
  addedSoft: '#183220',
  selection: '#21443c',
  keyword: '#c9a2f2',
  relation: '#63d3b8',
  attribute: '#8ab8ff',
  variable: '#f0b27a',
  string: '#f59bb4',
  comment: '#93a19b',
};

export function paletteFor(dark: boolean): Palette {
  return dark ? DARK : LIGHT;
}

export const SANS = 'Inter, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';
export const MONO =
  'ui-monospace, "SF Mono", "Cascadia Mono", "JetBrains Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace';
