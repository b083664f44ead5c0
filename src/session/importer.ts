// What the page does with files before they join a workspace. It runs in a worker of its own, to be cancellable.

import { isSourceCode } from '../code/selection';
import { MAX_FILE_BYTES, TOO_LARGE } from '../formats/decode';
import { isJavaBinary } from '../formats/java/names';
import { openSource } from '../formats/load';
import { loadAnyData } from '../formats/load-any';
import type { Extraction } from '../formats/model-writer';
import { languageOfFile, LANGUAGES, type LanguageId } from '../languages';
import { loadConverter } from '../languages/loading';
import { programNameOf } from '../languages/usages';
import type { TextFile } from '../seam/service';
import { formatDiagnostic, placeOf, type Diagnostic } from '../text/diagnostic';

export interface Progress {
  readonly what: string;
  /** From 0 to 1, if it is known. */
  readonly share?: number;
}

export type Imported =
  | {
      readonly name: string;
      readonly text: string;
      /** Those that it has tuples of, if it is data. */
      readonly relations: readonly string[];
      readonly summary?: string;
      readonly kind?: Extraction['kind'];
    }
  | { readonly failure: string };

export class Importer {
  constructor(private readonly report: (progress: Progress) => void) {}

  /** Decodes a file. One that is neither a program nor a document must also be readable as data. */
  async file(name: string, file: Blob, share: number | undefined): Promise<Imported> {
    if (isSourceCode(name))
      return {
        failure: `${name} is source code of a kind that Caiman does not read by itself. If it is data, give it the ending .rsf or .csv.`,
      };
    if (file.size > MAX_FILE_BYTES) return { failure: `${name} is ${TOO_LARGE}.` };
    this.report({ what: `Reading ${name}`, share });
    if (isJavaBinary(name)) {
      const { extractJava } = await import('../formats/java/extract');
      return imported(name, extractJava({ name, paths: [name], read: () => bytesOf(file) }));
    }
    const diagnostics: Diagnostic[] = [];
    const { text } = openSource({ name, content: await bytesOf(file) }, diagnostics);
    const isData = !languageOfFile(name) && !/"format"\s*:\s*"caiman-/.test(text.slice(0, 500));
    const data = isData ? await loadAnyData([{ name, content: text }]) : undefined;
    diagnostics.push(...(data?.diagnostics ?? []));
    const error = diagnostics.find(({ severity }) => severity === 'error');
    return error
      ? {
          failure: formatDiagnostic({ ...error, excerpt: undefined })
            .replace(/^Error: /, '')
            .replace(/\s+/g, ' '),
        }
      : { name, text, relations: data?.dataset.relations.map((relation) => relation.name) ?? [] };
  }

  /** A program that is a folder, or a ZIP that is its one file, as a text. Undefined if the files hold none. */
  async program(
    language: LanguageId,
    name: string,
    files: ReadonlyMap<string, Blob>,
  ): Promise<Imported | undefined> {
    if ([...files.values()].some(({ size }) => size > MAX_FILE_BYTES)) return undefined;
    this.report({ what: `Reading ${name}` });
    const program = await Promise.all(
      [...files].map(async ([path, blob]) => ({ name: path, content: await bytesOf(blob) })),
    );
    const text = (await loadConverter(language)).asText({
      program,
      folder: /\.zip$/i.test(name) ? undefined : name,
    });
    if (typeof text === 'string')
      return { name: programNameOf(name, language) + LANGUAGES[language].extension, text, relations: [] };
    return text.isForeign ? undefined : { failure: `${placeOf(text.fault)}: ${text.fault.message}` };
  }

  /** Decodes source files. One that is not text is left out, and named in `skipped`. */
  async code(files: ReadonlyMap<string, Blob>): Promise<{ files: TextFile[]; skipped: string[] }> {
    const result = { files: [] as TextFile[], skipped: [] as string[] };
    for (const [i, [name, blob]] of [...files].entries()) {
      if (i % 50 === 0) this.report({ what: `Reading ${name}`, share: i / files.size });
      const faults: Diagnostic[] = [];
      const source =
        blob.size > MAX_FILE_BYTES ? undefined : openSource({ name, content: await bytesOf(blob) }, faults);
      if (source && faults.length === 0) result.files.push({ name, text: source.text });
      else result.skipped.push(name);
    }
    return result;
  }

  async folder(
    name: string,
    files: ReadonlyMap<string, Blob>,
    prefix: string | undefined,
  ): Promise<Imported> {
    const { extractFolder } = await import('../formats/folder');
    const read = (path: string): Promise<Uint8Array> => bytesOf(files.get(path) ?? new Blob());
    const progress = (done: number, total: number): void => {
      if (done % 10 === 0)
        this.report({ what: `Reading ${name}: file ${done + 1} of ${total}`, share: done / total });
    };
    return imported(name, extractFolder({ name, paths: [...files.keys()], read }, { prefix, progress }));
  }
}

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

async function imported(name: string, extraction: Promise<Extraction>): Promise<Imported> {
  try {
    const { rsf, summary, kind } = await extraction;
    const relations = new Set(Array.from(rsf.matchAll(/^\w+(?=\t)/gm), ([relation]) => relation));
    return { name: `${name}.rsf`, text: rsf, relations: [...relations], summary, kind };
  } catch (error) {
    return { failure: `${name} cannot be read: ${error instanceof Error ? error.message : String(error)}.` };
  }
}
