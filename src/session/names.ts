/** What a workspace's program and library are called in diagnostics. */
export const PROGRAM_FILE = 'main.rml';
export const LIBRARY_FILE = 'library.rml';
