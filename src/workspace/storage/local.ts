// Small values in localStorage, which a browser may refuse at any time.

const PREFIX = 'caiman.';

export function recall(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

/** Like `recall`, but a value that is not JSON comes back as its text. */
export function recallAsStored(key: string): unknown {
  try {
    return recall(key) ?? localStorage.getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Undefined removes the value. Returns whether it worked. */
export function remember(key: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function keysStartingWith(start: string): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) =>
      key.startsWith(PREFIX + start) ? [key.slice(PREFIX.length)] : [],
    );
  } catch {
    return [];
  }
}

/** Calls `listener` when another tab changes a value whose key starts with `start`. */
export function onChangeElsewhere(start: string, listener: () => void): void {
  // The key is null when all storage is cleared.
  addEventListener('storage', ({ key }) => {
    if (key === null || key.startsWith(PREFIX + start)) listener();
  });
}
