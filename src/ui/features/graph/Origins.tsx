import type { EdgeCause } from '../../../formats/annotations';

interface OriginsProps {
  readonly origins: readonly EdgeCause[];
  readonly labelOf: (file: string) => string;
}

/** What in the code makes an edge. */
export function Origins({ origins, labelOf }: OriginsProps) {
  return origins.map(({ kind, place }, i) => (
    <span key={i} className="origin" title={place && `${place.file}:${place.line}`}>
      {kind}
      {place && ` at ${labelOf(place.file)}:${place.line}`}
    </span>
  ));
}
