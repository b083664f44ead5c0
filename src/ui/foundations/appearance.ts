import { recall, remember } from '../../workspace/storage/local';
import { pageStore } from './lifetimes';
import { MONO, paletteFor, SANS } from './palette';

export const THEMES = ['system', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

const PRESENTATION_SCALE = 1.4;
/** In rem: below this, the panes stand one under the other. */
const NARROW = 50;

const systemDark = matchMedia('(prefers-color-scheme: dark)');

function derive(theme: Theme, presenting: boolean) {
  const scale = presenting ? PRESENTATION_SCALE : 1;
  return {
    theme,
    presenting,
    scale,
    dark: theme === 'system' ? systemDark.matches : theme === 'dark',
    narrow: innerWidth < NARROW * 16 * Math.sqrt(scale),
  };
}

export const useAppearance = pageStore(() =>
  derive(THEMES.find((theme) => theme === recall('theme')) ?? 'system', recall('presenting') === true),
);

export function changeAppearance(change: { theme?: Theme; presenting?: boolean } = {}): void {
  const { theme, presenting } = { ...useAppearance.getState(), ...change };
  for (const [key, value] of Object.entries(change)) remember(key, value);
  useAppearance.setState(derive(theme, presenting));
}

function apply(): void {
  const { dark, scale, narrow } = useAppearance.getState();
  const { style, classList } = document.documentElement;
  style.colorScheme = dark ? 'dark' : 'light';
  style.fontSize = `${scale * 100}%`;
  classList.toggle('narrow', narrow);
  for (const [name, value] of Object.entries({ ...paletteFor(dark), sans: SANS, mono: MONO })) {
    style.setProperty(`--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`, value);
  }
}

systemDark.addEventListener('change', () => changeAppearance());
addEventListener('resize', () => {
  const { theme, presenting, narrow } = useAppearance.getState();
  if (derive(theme, presenting).narrow !== narrow) changeAppearance();
});
useAppearance.subscribe(apply);
apply();
