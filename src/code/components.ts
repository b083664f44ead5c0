// The scripts inside the component files of Vue, Svelte and Astro.

import { Source } from '../text/source';
import { languageOf, type ScriptLanguage } from './languages';

export interface Script {
  readonly text: string;
  readonly language: ScriptLanguage;
  /** The line of the file in which it starts. */
  readonly line: number;
}

export interface ScriptFile {
  readonly scripts: readonly Script[];
  /** Files that a block's `src` names. */
  readonly sources: readonly { readonly specifier: string; readonly line: number }[];
  /** All that is not script. */
  readonly markup: string;
}

const BLOCK = /<!--[^]*?-->|<script((?:\s(?:"[^"]*"|'[^']*'|[^'">])*?)?)(?:\/>|>([^]*?)<\/script\s*>)/g;
const FRONT_MATTER = /^\s*---[^\S\n]*\n([^]*?)^---/m;

/** A file that is no component is one script. */
export function scriptsIn(path: string, text: string): ScriptFile {
  if (!/\.(vue|svelte|astro)$/.test(path))
    return { scripts: [{ text, language: scriptLanguageOf(path), line: 1 }], sources: [], markup: '' };
  const file = new Source(path, text);
  const isAstro = path.endsWith('.astro');
  const front = isAstro && text.trimStart().startsWith('---') ? FRONT_MATTER.exec(text) : null;
  const scripts: Script[] = front
    ? [{ text: front[1], language: 'typescript', line: file.lineOf(text.indexOf('---')) + 1 }]
    : [];
  const sources: ScriptFile['sources'][number][] = [];
  const markupStart = front?.[0].length ?? 0;
  const markup = text
    .slice(markupStart)
    .replace(BLOCK, (_, attributes: string | undefined, body: string | undefined, at: number) => {
      if (attributes === undefined) return '';
      const line = file.lineOf(markupStart + at + '<script'.length + attributes.length);
      const attribute = (name: string): string | undefined =>
        new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(attributes)?.[1];
      const source = attribute('src');
      if (source?.startsWith('.')) sources.push({ specifier: source, line });
      const isCode = /^(module|(text|application)\/(java|type)script)$/.test(attribute('type') ?? 'module');
      const extension = attribute('lang')?.replace('typescript', 'ts') ?? (isAstro ? 'ts' : 'js');
      if (body !== undefined && isCode)
        scripts.push({ text: body, language: scriptLanguageOf(`.${extension}`), line });
      return '';
    });
  return { scripts, sources, markup };
}

function scriptLanguageOf(path: string): ScriptLanguage {
  const language = languageOf(path);
  return language === 'typescript' || language === 'tsx' ? language : 'javascript';
}
