// The button that leads to a state is gone once that state shows, and the keyboard must not lose its place.

let isRequested = false;

/** To be called when that button is pressed. */
export function keepKeyboardFocus(): void {
  isRequested = document.activeElement?.matches(':focus-visible') ?? false;
}

export function takeFocusRequest(): boolean {
  const wasRequested = isRequested;
  isRequested = false;
  return wasRequested;
}
