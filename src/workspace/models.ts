export interface BundledModel {
  /** Links and stored workspaces hold only this name, so the content behind it never changes. */
  readonly name: string;
  readonly summary: string;
}

export const MODELS: readonly BundledModel[] = [];
