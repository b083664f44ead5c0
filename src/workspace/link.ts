// All that a link holds is in its fragment, which browsers send to no server.

import { DEFAULT_LANGUAGE, isLanguage, LANGUAGE_IDS } from '../languages';
import { shorten } from '../text/source';
import { listed } from '../text/words';
import { DocumentError, toDocument } from './document';
import { DAMAGED, pack, unpack } from './packing';
import { createWorkspace, type Workspace } from './workspace';
import { readWorkspace } from './workspace-document';

/** Longer links break in common chat and mail tools. */
export const SAFE_LINK_LENGTH = 2000;

export type Link =
  | { readonly kind: 'none' }
  | { readonly kind: 'workspace'; readonly workspace: Workspace }
  | { readonly kind: 'example'; readonly id: string }
  | { readonly kind: 'sheet'; readonly document: unknown }
  /** The workspace that `caiman --serve` was given. */
  | { readonly kind: 'served' };

export async function linkTo(base: string, workspace: Workspace): Promise<string> {
  return `${base.replace(/#.*/s, '')}#workspace=${await pack(toDocument('workspace', workspace))}`;
}

/** Throws a DocumentError for a link that is meant for this page and cannot be read. */
export async function readLink(fragment: string): Promise<Link> {
  const parameters = parametersOf(fragment.replace(/^#/, ''));
  const packed = parameters.get('workspace');
  if (packed !== undefined)
    return { kind: 'workspace', workspace: readWorkspace(await unpack(decodeFully(packed))) };
  const sheet = parameters.get('sheet');
  if (sheet !== undefined) return { kind: 'sheet', document: await unpack(decodeFully(sheet)) };
  if (parameters.has('served')) return { kind: 'served' };
  const example = parameters.get('example');
  if (example !== undefined) return { kind: 'example', id: decodeFully(example) };
  if (parameters.has('program') || parameters.has('data'))
    return { kind: 'workspace', workspace: readPlain(parameters) };
  if ([...parameters.keys()].some((key) => key !== 'embed')) throw new DocumentError(DAMAGED);
  return { kind: 'none' };
}

/** The values are still encoded. */
function parametersOf(fragment: string): Map<string, string> {
  // A tool that encodes the whole fragment again hides its = and & too.
  for (let round = 0; round < 3 && !fragment.includes('=') && /%(25)*3D/i.test(fragment); round++)
    fragment = decode(fragment);
  const pairs = fragment.split('&').filter(Boolean);
  return new Map(pairs.map((pair) => [pair.split('=', 1)[0], pair.slice(pair.split('=', 1)[0].length + 1)]));
}

function readPlain(parameters: Map<string, string>): Workspace {
  const all = [...parameters.values()].join('');
  // Forms write + for a space and escape every semicolon. Other encoders write %20, and may leave + as it is.
  const plusIsSpace = !all.includes('%20') && /%3B/i.test(all);
  let texts = ['program', 'data', 'args'].map((key) => parameters.get(key) ?? '');
  texts = texts.map((text) => decode(plusIsSpace ? text.replaceAll('+', ' ') : text));
  // No program or data has escapes but neither white space nor quotes, unless it was encoded twice.
  if (/%[\dA-F]{2}/i.test(texts.join('')) && !/[\s"]/.test(texts.join(''))) texts = texts.map(decode);
  const [program, data, args] = texts;
  const language = decodeFully(parameters.get('language') ?? DEFAULT_LANGUAGE).toLowerCase();
  if (!isLanguage(language))
    throw new DocumentError(
      `It is in the language "${shorten(language)}", and this release of Caiman has ${listed(LANGUAGE_IDS)}.`,
    );
  return { ...createWorkspace('From a link', program, data, language), args };
}

function decodeFully(text: string): string {
  for (let round = 0; round < 3 && text.includes('%'); round++) text = decode(text);
  return text;
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new DocumentError(
      /%.?$|%[C-F].(%..){0,2}$/i.test(text)
        ? 'It was cut short. Copy all of it, or ask for a file.'
        : DAMAGED,
    );
  }
}
