import { Maximize2, Minimize2 } from 'lucide-react';
import { Button } from '../../foundations/widgets/Button';
import { toggleFilled, usePanels, type PaneName } from '../../state/stores/panels';

export function FillButton({ pane }: { readonly pane: PaneName }) {
  const isFilled = usePanels(({ filled }) => filled === pane);
  return (
    <Button
      icon={isFilled ? Minimize2 : Maximize2}
      label={isFilled ? 'Show all panes' : 'Fill the window'}
      onClick={() => toggleFilled(pane)}
    />
  );
}
