import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';

interface SplitProps {
  readonly orientation: 'horizontal' | 'vertical';
  readonly label: string;
  /** The first pane's share, in per cent. */
  readonly share: number;
  /** The least size of the first pane, and of the second, in CSS. */
  readonly least?: readonly [string, string] | undefined;
  /** Without it, the second takes all the room. */
  readonly first: ReactNode;
  readonly second: ReactNode;
}

export function Split({ orientation, label, share, least = ['12%', '12%'], first, second }: SplitProps) {
  return (
    <Group orientation={orientation} className="split">
      {first && (
        <>
          <Panel defaultSize={`${share}%`} minSize={least[0]} className="split-part">
            {first}
          </Panel>
          <Separator className={`splitter ${orientation}`} aria-label={label} />
        </>
      )}
      <Panel minSize={least[1]} className="split-part">
        {second}
      </Panel>
    </Group>
  );
}
