import { X } from 'lucide-react';
import { shorten } from '../../../text/source';
import { Button } from './Button';

interface ChipProps {
  readonly text: string;
  /** In full, where `text` is cut short. */
  readonly title?: string;
  /** The name of the button that takes it back. */
  readonly undo: string;
  readonly onUndo: () => void;
}

export function Chip({ text, title = text, undo, onUndo }: ChipProps) {
  return (
    <span className="chip" title={title}>
      {shorten(text, 48)}
      <Button icon={X} label={undo} onClick={onUndo} />
    </span>
  );
}
