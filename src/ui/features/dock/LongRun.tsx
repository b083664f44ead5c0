import { describeMemory } from '../../../seam/activity';
import { goToLine } from '../../state/stores/places';
import { useRun } from '../../state/stores/run';

/** What a run is busy with, once it has taken a while. */
export default function LongRun() {
  const activity = useRun((state) => state.activity);
  if (!activity) return null;
  const { file, line, statement, bytes, maxBytes } = activity;
  return (
    <div className="long-run" role="group" aria-label="What is running">
      <button type="button" className="place" onClick={() => goToLine(file, line)}>
        {file}:{line}
      </button>
      <code className="clipped spacer">{statement}</code>
      <progress aria-label="Memory for relations" value={bytes} max={maxBytes} />
      <span className="muted">{describeMemory(activity)}</span>
    </div>
  );
}
