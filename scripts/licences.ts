// The notices that bundled packages ask to be passed on with their code.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const LICENCES_FILE = 'licences.txt';

const NOTICE_FILE = /^(licen[cs]e|copying|notice|third-?party)/i;
const RULE = '='.repeat(78);

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

/** Caiman's own licence, then those of the packages that `bundledFiles` belong to. */
export function licenceText(bundledFiles: Iterable<string>): string {
  const folders = Array.from(
    bundledFiles,
    (file) => /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0],
  );
  const notices = [...new Set(folders)].flatMap((folder) => (folder ? noticeOf(folder) : []));
  return [section('Caiman', readFileSync('LICENSE', 'utf8')), ...notices.sort()].join('\n');
}

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  ) as Manifest;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  if (texts.length > 0) return section(`${name} ${version}`, texts.join('\n\n'));
  if (!license) throw new Error(`${name} is bundled, but names no licence.`);
  const by = typeof author === 'object' ? author.name : author;
  return section(
    `${name} ${version}`,
    `Licence: ${license}${by ? `, by ${by}` : ''}. The package has no licence file.`,
  );
}

function section(title: string, text: string): string {
  return `${RULE}\n${title}\n${RULE}\n\n${text.trim()}\n`;
}
