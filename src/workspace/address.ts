// What the page must know of its address before it reads a link.

/** Where the page finds the workspace that `caiman --serve` was given. */
export const SERVED_WORKSPACE = 'served.json';

/** The header that names the command's files, and the status of an answer that says why they cannot be read. */
export const SERVED_SOURCE = 'caiman-source';
export const SERVED_UNREADABLE = 409;

export function embedded(link: string): string {
  return link.replace('#', '#embed&');
}

export function isEmbedded(fragment: string): boolean {
  return /^#?embed(&|%26|%2526|$)/.test(fragment);
}
