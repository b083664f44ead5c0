import { unzipSync } from 'fflate';

/** The entries that `take` accepts, given the name of each and the most bytes that it can yield. */
export function unzip(
  archive: Uint8Array,
  take: (name: string, size: number) => boolean,
): Record<string, Uint8Array> {
  return unzipSync(archive, {
    filter: ({ name, size, originalSize }) => take(name, Math.max(size, originalSize)),
  });
}
