import { hasErrors } from '../../../text/diagnostic';
import { formatDuration } from '../../../text/words';
import { useRun, type RunState } from '../../state/stores/run';

export function RunStatus() {
  const state = useRun();
  return (
    <p className="run-status" data-phase={state.phase}>
      <span role="status">{describe(state)}</span>
      {state.phase === 'running' &&
        state.elapsed > 0 &&
        ` ${formatDuration(state.elapsed)}${state.activity ? `, ${state.activity.progress ?? `line ${state.activity.line}`}` : ''}`}
    </p>
  );
}

function describe({ phase, isCutShort, result, diagnostics }: RunState): string {
  if (phase === 'running') return isCutShort ? 'Stopping…' : 'Running…';
  if (phase === 'stopped') return 'Stopped';
  if (phase === 'crashed') return 'The engine was replaced';
  if (!result) return 'Ready';
  if (hasErrors(diagnostics)) return 'Failed';
  if (isCutShort) return `Stopped after ${formatDuration(result.milliseconds)}`;
  return `Finished in ${formatDuration(result.milliseconds)}${result.status === 0 ? '' : ` with exit status ${result.status}`}`;
}
