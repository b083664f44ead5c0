import { ChevronDown, ChevronRight } from 'lucide-react';

interface FoldingTitleProps {
  readonly isFolded: boolean;
  readonly disabled: boolean;
  readonly onToggle: () => void;
  readonly children: string;
}

/** The title of a pane that can be folded to its bar. */
export function FoldingTitle({ isFolded, disabled, onToggle, children }: FoldingTitleProps) {
  return (
    <h2 className="pane-title">
      <button
        type="button"
        className="folder"
        aria-expanded={!isFolded}
        disabled={disabled}
        onClick={onToggle}
      >
        {isFolded ? <ChevronRight aria-hidden /> : <ChevronDown aria-hidden />}
        {children}
      </button>
    </h2>
  );
}
