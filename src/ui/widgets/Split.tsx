import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';

interface SplitProps {
  readonly orientation: 'horizontal' | 'vertical';
  readonly label: string;
  /** The first pane's share, in per cent. */
  readonly share: number;
  readonly first: ReactNode;
  readonly second: ReactNode;
}

export function Split({ orientation, label, share, first, second }: SplitProps) {
  return (
    <Group orientation={orientation} className="split">
      <Panel defaultSize={`${share}%`} minSize="12%" className="split-part">
        {first}
      </Panel>
      <Separator className={`splitter ${orientation}`} aria-label={label} />
      <Panel defaultSize={`${100 - share}%`} minSize="12%" className="split-part">
        {second}
      </Panel>
    </Group>
  );
}
