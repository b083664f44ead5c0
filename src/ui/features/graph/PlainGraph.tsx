import { useRef } from 'react';
import type { RelationInfo } from '../../../seam/catalog';
import { Empty } from '../../foundations/widgets/Empty';
import { Legend } from './Legend';
import { PictureCanvas } from './PictureCanvas';
import { usePlacedPicture } from './use-placed-picture';

interface PlainGraphProps {
  /** The first is drawn, and the others are laid over it. */
  readonly relations: readonly RelationInfo[];
  /** The others are what was added to it, and what was removed. */
  readonly asChanges?: boolean;
}

/** A graph without tools. */
export default function PlainGraph({ relations, asChanges = false }: PlainGraphProps) {
  const stage = useRef<HTMLDivElement>(null);
  const [first, ...others] = relations;
  const settings = {
    overlays: others.map((other) => other.key),
    layout: asChanges ? ('force' as const) : undefined,
  };
  const {
    value: placed,
    error,
    pending,
  } = usePlacedPicture(asChanges ? 'changes' : 'plain', first, settings, stage, relations);
  return (
    <>
      <div className="stage" ref={stage} aria-busy={pending}>
        <PictureCanvas name={first.name} placed={placed} settings={settings} />
        {(error ?? placed?.nodes.length === 0) && (
          <Empty title="Nothing to draw">{error ?? 'The relation is empty.'}</Empty>
        )}
      </div>
      {placed && !asChanges && <Legend placed={placed} />}
      {placed?.picture.cut && <p className="note">{placed.picture.cut}</p>}
    </>
  );
}
