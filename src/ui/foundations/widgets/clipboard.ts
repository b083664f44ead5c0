import { notify } from '../notices';

/** False if the browser refuses, as it does on a page that is not served securely. */
export async function writeClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** Copies, and says how it went. */
export async function copyText(text: string, what: string): Promise<void> {
  notify(
    (await writeClipboard(text))
      ? { topic: 'copy', tone: 'info', text: `Copied ${what}.` }
      : {
          topic: 'copy',
          tone: 'error',
          text: `The browser did not let the page copy ${what}. Select it, or download it.`,
        },
  );
}
