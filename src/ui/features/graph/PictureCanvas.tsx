import { useEffect, useEffectEvent, useImperativeHandle, useRef, useState, type Ref } from 'react';
import { counted } from '../../../text/words';
import type { GraphSettings } from '../../../views/settings';
import { useAppearance } from '../../foundations/appearance';
import { PAN_BY_KEY, ZoomTools } from '../../foundations/drawing/ZoomTools';
import { paletteFor } from '../../foundations/palette';
import { useSize } from '../../foundations/widgets/use-size';
import { select, useSelection } from '../../state/stores/selection';
import { GraphCanvas } from './canvas';
import type { PlacedPicture } from './placed-picture';

interface PictureCanvasProps {
  readonly name: string;
  readonly placed: PlacedPicture | undefined;
  readonly settings: GraphSettings;
  readonly onOpen?: (node: string) => void;
  readonly onDrag?: () => void;
  readonly ref?: Ref<GraphCanvas | undefined>;
}

export function PictureCanvas({ name, placed, settings, onOpen, onDrag, ref }: PictureCanvasProps) {
  const container = useRef<HTMLDivElement>(null);
  const [canvas, setCanvas] = useState<GraphCanvas>();
  const { dark, scale } = useAppearance();
  const selection = useSelection((state) => state.selection);
  const { width, height } = useSize(container);
  const open = useEffectEvent((node: string) => onOpen?.(node));
  const dragged = useEffectEvent(() => onDrag?.());
  const { metricAs } = settings;

  useEffect(() => {
    if (!container.current) return undefined;
    const created = new GraphCanvas(container.current, {
      select,
      open: (node) => open(node),
      dragged: () => dragged(),
    });
    setCanvas(created);
    return () => created.destroy();
  }, []);
  useEffect(
    () => void (placed && canvas?.show(placed, paletteFor(dark), { metricAs }, scale)),
    [canvas, placed, dark, metricAs, scale],
  );
  useEffect(() => canvas?.highlight(selection), [canvas, selection]);
  useEffect(() => {
    canvas?.cy.resize();
    canvas?.frame();
  }, [canvas, width, height]);
  useImperativeHandle(ref, () => canvas, [canvas]);

  return (
    <div className="drawing">
      <div
        className="graph-canvas"
        ref={container}
        role="img"
        tabIndex={0}
        aria-label={`Graph of ${name}${placed ? `: ${counted(placed.picture.nodes.length, 'node')}, ${counted(placed.picture.edges.length, 'edge')}` : ''}`}
        onKeyDown={({ key }) => PAN_BY_KEY[key] && canvas?.cy.panBy(PAN_BY_KEY[key])}
      />
      <ZoomTools onZoom={(factor) => canvas?.zoomBy(factor)} onFit={() => canvas?.fit()} />
    </div>
  );
}
