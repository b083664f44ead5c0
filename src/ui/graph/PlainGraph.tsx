import { useRef } from 'react';
import type { RelationInfo } from '../../language/catalog';
import { Empty } from '../widgets/Empty';
import { Drawing } from './PictureCanvas';
import { Legend } from './Legend';
import { useFigure } from './use-placed-picture';

interface SketchProps {
  /** The first is drawn, and the others are laid over it. */
  readonly relations: readonly RelationInfo[];
  /** The others are what was added to it, and what was removed. */
  readonly asChanges?: boolean;
}

/** A graph without tools. */
export default function Sketch({ relations, asChanges = false }: SketchProps) {
  const stage = useRef<HTMLDivElement>(null);
  const [{ key, name }, ...others] = relations;
  const settings = {
    overlays: others.map((other) => other.key),
    layout: asChanges ? ('force' as const) : undefined,
  };
  const {
    value: figure,
    error,
    pending,
  } = useFigure(asChanges ? 'changes' : 'sketch', key, settings, stage, relations);
  return (
    <>
      <div className="stage" ref={stage} aria-busy={pending}>
        <Drawing name={name} figure={figure} settings={settings} />
        {(error ?? figure?.nodes.length === 0) && (
          <Empty title="Nothing to draw">{error ?? 'The relation is empty.'}</Empty>
        )}
      </div>
      {figure && !asChanges && <Legend figure={figure} />}
      {figure?.picture.cut && <p className="note">{figure.picture.cut}</p>}
    </>
  );
}
