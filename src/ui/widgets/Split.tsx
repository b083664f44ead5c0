import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';

interface SplitProps {
  readonly orientation: 'horizontal' | 'vertical';
  readonly label: string;
  /** The first pane's share, in per cent. */
  readonly share: number;
  /** Without it, the second takes all the room. */
  readonly first: ReactNode;
  readonly second: ReactNode;
}

export function Split({ orientation, label, share, first, second }: SplitProps) {
  return (
    <Group orientation={orientation} className="split">
      {first && (
        <>
          <Panel defaultSize={`${share}%`} minSize="12%" className="split-part">
            {first}
          </Panel>
          <Separator className={`splitter ${orientation}`} aria-label={label} />
        </>
      )}
      <Panel minSize="12%" className="split-part">
        {second}
      </Panel>
    </Group>
  );
}
