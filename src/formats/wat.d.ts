declare module '*.wat' {
  /** The module in binary form. scripts/wat.ts assembles it. */
  const code: Uint8Array<ArrayBuffer>;
  export default code;
}
