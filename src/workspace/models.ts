export interface BundledModel {
  /** Links and stored workspaces hold only this name, so the content behind it never changes. */
  readonly name: string;
  readonly summary: string;
  readonly origin: { readonly package: string; readonly folder: string; readonly authors: string };
}

export const MODELS: readonly BundledModel[] = [
  {
    name: 'ajv-8.17.1',
    summary: 'a JSON validator',
    origin: { package: 'ajv@8.17.1', folder: 'lib', authors: 'Evgeny Poberezkin' },
  },
  {
    name: 'monaco-editor-0.55.1',
    summary: 'a code editor',
    origin: { package: 'monaco-editor@0.55.1', folder: 'esm/vs', authors: 'Microsoft' },
  },
];
