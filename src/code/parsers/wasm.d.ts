declare module '*.wasm?bytes' {
  /** scripts/wasm-bytes.ts embeds the file. */
  export default function decode(): Uint8Array<ArrayBuffer>;
}
