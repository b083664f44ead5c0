import { Maximize, Minus, Plus } from 'lucide-react';
import { Button } from '../widgets/Button';
import type { Point } from './geometry';

const ZOOM_STEP = 1.4;

/** How far an arrow key moves a drawing. */
export const PAN_BY_KEY: Partial<Record<string, Point>> = {
  ArrowLeft: { x: 60, y: 0 },
  ArrowRight: { x: -60, y: 0 },
  ArrowUp: { x: 0, y: 60 },
  ArrowDown: { x: 0, y: -60 },
};

interface ZoomToolsProps {
  /** The factor of one click. */
  readonly step?: number;
  readonly onZoom: (factor: number) => void;
  readonly onFit: () => void;
}

export function ZoomTools({ step = ZOOM_STEP, onZoom, onFit }: ZoomToolsProps) {
  return (
    <div className="zoom-tools" data-repeats>
      <Button icon={Plus} label="Zoom in" onClick={() => onZoom(step)} />
      <Button icon={Minus} label="Zoom out" onClick={() => onZoom(1 / step)} />
      <Button icon={Maximize} label="Fit" onClick={onFit} />
    </div>
  );
}
