import { X } from 'lucide-react';
import { useAppearance } from '../../foundations/appearance';
import { paletteFor } from '../../foundations/palette';
import { Button } from '../../foundations/widgets/Button';
import { breakingStroke, layerStroke, type Stroke } from './looks';
import { MARKS } from './node-label';
import type { PlacedPicture } from './placed-picture';

export function Legend({
  placed,
  hidesEmpty = false,
  onRemove,
}: {
  readonly placed: PlacedPicture;
  /** For overlays that nobody has asked for. */
  readonly hidesEmpty?: boolean;
  readonly onRemove?: (key: string) => void;
}) {
  const colours = paletteFor(useAppearance((state) => state.dark));
  const { layers, metric } = placed.picture;
  const [added, removed] = (['added', 'removed'] as const).map(
    (change) => [...placed.nodes, ...placed.edges].filter((part) => part.change === change).length,
  );
  const hasBreaking = placed.edges.some(({ breaks }) => breaks);
  if (layers.length === 1 && !metric && !hasBreaking && added + removed === 0) return null;
  return (
    <ul className="note legend" aria-label="Legend">
      {layers.length > 1 &&
        layers.map(({ key, name, unary, isEmpty }, i) => {
          if (i > 0 && isEmpty && hidesEmpty) return null;
          const stroke = layerStroke(i, colours);
          return (
            <li key={key}>
              {unary ? (
                <span style={{ color: stroke.colour }}>{i > 0 && MARKS[(i - 1) % MARKS.length]}</span>
              ) : (
                <Line stroke={stroke} />
              )}
              {name}
              {i > 0 && onRemove && (
                <Button icon={X} label={`Remove the overlay ${name}`} onClick={() => onRemove(key)} />
              )}
            </li>
          );
        })}
      {hasBreaking && (
        <li>
          <Line stroke={breakingStroke(colours)} />
          Cut these to break the tangle
        </li>
      )}
      {metric && (
        <li>
          {metric.name}: {metric.least} to {metric.most}
        </li>
      )}
      {added + removed > 0 && (
        <li>
          Since the last run: <span className="added">+{added} added</span>{' '}
          <span className="removed">−{removed} removed</span>
        </li>
      )}
    </ul>
  );
}

function Line({ stroke: { colour, dashes } }: { readonly stroke: Stroke }) {
  return (
    <svg width="26" height="6" aria-hidden>
      <path d="M0 3h26" stroke={colour} strokeWidth="2" strokeDasharray={dashes.join(' ')} />
    </svg>
  );
}
