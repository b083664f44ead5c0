import type { TextFile } from '../seam/service';
import type { ViewSettings } from '../views/settings';

/** An entry of the gallery. */
export interface Example {
  /** Unique among all languages. Links name it, so it must stay. */
  readonly id: string;
  readonly topic: string;
  readonly title: string;
  readonly summary: string;
  /** The text of the main file. */
  readonly program: string;
  readonly libraries?: readonly TextFile[];
  /** A file of its own, or a bundled model by its name. */
  readonly data?:
    { readonly name: string; readonly text: string; readonly code?: boolean } | { readonly model: string };
  readonly args?: string;
  readonly view: ViewSettings;
}
