import { X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { usePanels } from '../state/panels';
import { Button } from '../widgets/Button';

interface SidePaneProps {
  readonly title: string;
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

export function SidePane({ title, tools, children }: SidePaneProps) {
  const pane = useRef<HTMLElement>(null);
  // On a phone it opens above the other panes.
  useEffect(() => void pane.current?.scrollIntoView({ block: 'nearest' }), []);
  return (
    <section className="pane side" aria-label={title} ref={pane}>
      <div className="pane-bar">
        <h2 className="pane-title">{title}</h2>
        <span className="spacer" />
        {tools}
        <Button icon={X} label={`Close ${title}`} onClick={() => usePanels.setState({ side: undefined })} />
      </div>
      {children}
    </section>
  );
}
