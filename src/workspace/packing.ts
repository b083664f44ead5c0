// A document as text for an address: `version.length.data`, where the data is JSON in UTF-8, compressed in the zlib
// format (which has a checksum), in URL-safe Base64. The length tells a link that was cut from one that was changed.

import { DocumentError, FROM_NEWER_RELEASE, parseJson } from './document';

const VERSION = 1;
const MAX_UNPACKED_BYTES = 16 * 2 ** 20;
/** Fed at a time. It inflates to at most 1,032 times this, so a link that is too large is refused early. */
const SLICE = 2048;

export const DAMAGED = 'It was changed on its way, and cannot be read. Ask for it again, or for a file.';
const TOO_LARGE = `It holds more than ${MAX_UNPACKED_BYTES / 2 ** 20} MB, which is the limit for a link.`;

export async function pack(document: object): Promise<string> {
  const json = new Blob([JSON.stringify(document)]);
  if (json.size > MAX_UNPACKED_BYTES) throw new DocumentError(TOO_LARGE);
  const bytes = new Uint8Array(
    await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer(),
  );
  let binary = '';
  for (let at = 0; at < bytes.length; at += SLICE)
    binary += String.fromCharCode(...bytes.subarray(at, at + SLICE));
  const data = btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${VERSION}.${data.length}.${data}`;
}

/** What follows the data, such as the full stop of a sentence, is passed over. */
export async function unpack(packed: string): Promise<unknown> {
  const [, version, length, rest] = /^(\d*)\.?(\d*)\.?(.*)$/s.exec(packed.replace(/\s/g, '')) ?? [];
  if (Number(version) > VERSION) throw new DocumentError(FROM_NEWER_RELEASE);
  if (rest.length < Number(length) || rest === '') {
    const missing = rest === '' ? '' : `: ${Number(length) - rest.length} characters are missing`;
    throw new DocumentError(`It was cut short${missing}. Copy all of it, or ask for a file.`);
  }
  try {
    const binary = atob(rest.slice(0, Number(length)).replaceAll('-', '+').replaceAll('_', '/'));
    return parseJson(await inflate(Uint8Array.from(binary, (char) => char.charCodeAt(0))));
  } catch (error) {
    throw error instanceof DocumentError ? error : new DocumentError(DAMAGED);
  }
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  let at = 0;
  const slices = new ReadableStream<BufferSource>({
    pull(controller) {
      if (at < bytes.length) controller.enqueue(bytes.slice(at, at + SLICE));
      else controller.close();
      at += SLICE;
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream('deflate')).getReader();
  const parts: BlobPart[] = [];
  for (let size = 0, part = await reader.read(); !part.done; part = await reader.read()) {
    parts.push(part.value);
    size += part.value.length;
    if (size <= MAX_UNPACKED_BYTES) continue;
    await reader.cancel();
    throw new DocumentError(TOO_LARGE);
  }
  return new Blob(parts).text();
}
