import { useImperativeHandle, useRef, useState, type KeyboardEvent, type ReactNode, type Ref } from 'react';
import { useSize } from './use-size';
import { useWheel } from './use-wheel';

/** Browsers cut off taller elements. Past this, the scroll bar moves through the rows in proportion. */
const MAX_HEIGHT = 4_000_000;

export interface RowWindow {
  readonly first: number;
  readonly count: number;
  /** Pixels of the first row that are scrolled out of sight. */
  readonly offset: number;
  readonly width: number;
}

export interface VirtualRowsHandle {
  scrollToRow(row: number): void;
}

interface VirtualRowsProps {
  readonly label: string;
  readonly total: number;
  readonly rowHeight: number;
  /** The height of what stays put above the rows. */
  readonly headerHeight?: number;
  readonly ref?: Ref<VirtualRowsHandle>;
  readonly children: (window: RowWindow) => ReactNode;
}

/** Scrolls through any number of rows of one height, and renders only those in sight. */
export function VirtualRows({ label, total, rowHeight, headerHeight = 0, ref, children }: VirtualRowsProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(scroller);
  /** In rows. It is finer than the scroll bar when that moves in proportion. */
  const [wanted, setWanted] = useState(0);
  const placedAt = useRef(0);

  const visible = Math.max(1, (height - headerHeight) / rowHeight);
  const last = Math.max(0, total - visible);
  const position = Math.min(wanted, last);
  const travel = Math.min(last * rowHeight, MAX_HEIGHT);

  function moveTo(row: number): void {
    const clamped = Math.max(0, Math.min(row, last));
    setWanted(clamped);
    if (!scroller.current || last === 0) return;
    scroller.current.scrollTop = (clamped / last) * travel;
    placedAt.current = scroller.current.scrollTop;
  }

  function onScroll(): void {
    const top = scroller.current?.scrollTop ?? 0;
    if (top === placedAt.current) return;
    placedAt.current = top;
    setWanted(top >= travel - 1 ? last : (top / travel) * last);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const page = Math.floor(visible);
    const steps: Partial<Record<string, number>> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -total,
      End: total,
    };
    const step = steps[event.key];
    if (step === undefined || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    moveTo(Math.round(position) + step);
  }

  useWheel(scroller, (event) => {
    if (travel < MAX_HEIGHT || event.ctrlKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
    event.preventDefault();
    moveTo(position + event.deltaY / (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? rowHeight : 1));
  });

  useImperativeHandle(ref, () => ({ scrollToRow: moveTo }));

  const first = Math.floor(position);
  return (
    <div
      className="virtual"
      ref={scroller}
      role="group"
      aria-label={label}
      tabIndex={0}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
    >
      <div className="virtual-track" style={{ height: height + travel }}>
        <div className="virtual-window" style={{ height }}>
          {children({
            first,
            count: Math.min(Math.ceil(visible) + 1, total - first),
            offset: (position - first) * rowHeight,
            width,
          })}
        </div>
      </div>
    </div>
  );
}
