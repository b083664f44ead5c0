import { Play, Square } from 'lucide-react';
import { run, stop, useRun } from '../state/run';
import { Button } from '../widgets/Button';
import { MODIFIER } from './shortcuts';

export function RunButtons() {
  const running = useRun((state) => state.phase === 'running');
  return (
    <>
      <Button
        tone="primary"
        icon={Play}
        title={`${MODIFIER}+Enter`}
        aria-keyshortcuts="Control+Enter Meta+Enter"
        onClick={() => void run()}
      >
        Run
      </Button>
      <Button tone="outlined" icon={Square} disabled={!running} onClick={stop}>
        Stop
      </Button>
    </>
  );
}
