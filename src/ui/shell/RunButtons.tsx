import { Play, Square } from 'lucide-react';
import { Button } from '../foundations/widgets/Button';
import { run, stop } from '../state/running/runner';
import { useRun } from '../state/stores/run';
import { useSlowQuestions } from '../state/workers/engine';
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
