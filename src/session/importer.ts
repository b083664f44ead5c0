// What the page does with files before they join a workspace. It runs in a worker of its own, to be cancellable.

import { MAX_FILE_BYTES, TOO_LARGE } from '../formats/decode';
import { openSource } from '../formats/load';
import { loadAnyData } from '../formats/load-any';
import { languageOfFile } from '../languages';
import { formatDiagnostic, type Diagnostic } from '../text/diagnostic';

export interface Progress {
  readonly what: string;
  /** From 0 to 1, if it is known. */
  readonly share?: number;
}

export type Imported =
  { readonly name: string; readonly text: string; readonly summary?: string } | { readonly failure: string };

export class Importer {
  constructor(private readonly report: (progress: Progress) => void) {}

  /** Decodes a file. One that is neither a program nor a document must also be readable as data. */
  async file(file: File, share: number | undefined): Promise<Imported> {
    const { name, size } = file;
    if (size > MAX_FILE_BYTES) return { failure: `${name} is ${TOO_LARGE}.` };
    this.report({ what: `Reading ${name}`, share });
    const diagnostics: Diagnostic[] = [];
    const { text } = openSource({ name, content: new Uint8Array(await file.arrayBuffer()) }, diagnostics);
    const isData = !languageOfFile(name) && !/"format"\s*:\s*"caiman-/.test(text.slice(0, 500));
    if (isData) diagnostics.push(...(await loadAnyData([{ name, content: text }])).diagnostics);
    const error = diagnostics.find(({ severity }) => severity === 'error');
    return error
      ? {
          failure: formatDiagnostic({ ...error, excerpt: undefined })
            .replace(/^Error: /, '')
            .replace(/\s+/g, ' '),
        }
      : { name, text };
  }

  async folder(name: string, files: ReadonlyMap<string, Blob>): Promise<Imported> {
    const { extract } = await import('../formats/sources/extract');
    const read = async (path: string): Promise<Uint8Array> =>
      new Uint8Array((await files.get(path)?.arrayBuffer()) ?? new ArrayBuffer(0));
    const extraction = await extract({ paths: [...files.keys()], read }, (done, total) => {
      if (done % 10 === 0)
        this.report({ what: `Reading ${name}: file ${done + 1} of ${total}`, share: done / total });
    });
    if (extraction.files === 0)
      return { failure: `${name} holds no JavaScript or TypeScript outside node_modules.` };
    return { name: `${name}.rsf`, text: extraction.rsf, summary: extraction.summary };
  }
}
