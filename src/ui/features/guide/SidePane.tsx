import { X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from '../../foundations/widgets/Button';
import { useFilledClass, usePanels } from '../../state/stores/panels';
import { FillButton } from '../parts/FillButton';

interface SidePaneProps {
  readonly title: string;
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

export function SidePane({ title, tools, children }: SidePaneProps) {
  const pane = useRef<HTMLElement>(null);
  const filled = useFilledClass('side');
  // On a phone it opens above the other panes.
  useEffect(() => void pane.current?.scrollIntoView({ block: 'nearest' }), []);
  return (
    <section className={`pane side ${filled}`} aria-label={title} ref={pane}>
      <div className="pane-bar">
        <h2 className="pane-title">{title}</h2>
        <span className="spacer" />
        {tools}
        <FillButton pane="side" />
        <Button
          icon={X}
          label={`Close ${title}`}
          onClick={() => usePanels.setState({ side: undefined, filled: undefined })}
        />
      </div>
      {children}
    </section>
  );
}
