import { Play, Square } from 'lucide-react';
import { useSlowQuestions } from '../engine/engine';
import { run, stop } from '../running/runner';
import { useRun } from '../state/run';
import { Button } from '../widgets/Button';
import { MODIFIER } from './shortcuts';

export function RunButtons() {
  const running = useRun((state) => state.phase === 'running');
  const answering = useSlowQuestions((count) => count > 0);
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
      <Button tone="outlined" icon={Square} disabled={!running && !answering} onClick={stop}>
        Stop
      </Button>
    </>
  );
}
