import { readFileSync } from 'node:fs';
import loadWabt from 'wabt';

/** A file in WebAssembly's text format, as a JavaScript module that exports its binary form. */
export async function watAsModule(path: string): Promise<string> {
  const parsed = (await loadWabt()).parseWat(path, readFileSync(path, 'utf8'));
  parsed.validate();
  return `export default new Uint8Array([${parsed.toBinary({}).buffer.join()}]);`;
}
