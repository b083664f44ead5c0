// Whether Monaco is there yet. What only an editor needs waits for it, to leave the network to the first screen.

let resolve: () => void;

/** Settles when Monaco has arrived, or failed to. */
export const editorLoaded = new Promise<void>((settle) => {
  resolve = settle;
});

export function markEditorLoaded(): void {
  resolve();
}
