export const SETTINGS_FILE = 'system.properties';

/** Archivers and editors leave hidden files, which are no part of a grammar whatever their endings. */
export function isGrammarFile(path: string): boolean {
  return (
    /(\.(gst|gpr|gty|gcp)|(^|\/)system\.properties)$/.test(path) && !/(^|\/)(\.[^./]|__MACOSX\/)/.test(path)
  );
}
