let settle: () => void;

/** Settles when Monaco has arrived, or failed to. What only an editor needs waits for this. */
export const editorLoaded = new Promise<void>((resolve) => (settle = resolve));

export function loadEditor(): Promise<typeof import('./MonacoEditor')> {
  return import('./MonacoEditor').finally(settle);
}
