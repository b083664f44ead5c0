// An import that ends in `.wasm?bytes` gives a function that returns the file's content. So a bundle needs no file
// beside it, and no waiting.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';

export const WASM_BYTES = /\.wasm\?bytes$/;

export function wasmPathOf(specifier: string): string {
  return createRequire(import.meta.url).resolve(specifier.replace(/\?bytes$/, ''));
}

export function bytesAsModule(path: string): string {
  return `export default function decode() {
  const text = atob("${readFileSync(path).toString('base64')}");
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}`;
}

const SUFFIX = '.bytes.js';

export function wasmBytes(): Plugin {
  return {
    name: 'wasm-bytes',
    enforce: 'pre',
    resolveId: (id) => (WASM_BYTES.test(id) ? wasmPathOf(id) + SUFFIX : undefined),
    load: (id) => (id.endsWith(SUFFIX) ? bytesAsModule(id.slice(0, -SUFFIX.length)) : undefined),
  };
}
