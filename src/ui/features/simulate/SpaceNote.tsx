import { Button } from '../../foundations/widgets/Button';
import { openState, runWith, simulator } from '../../state/running/simulator';
import { useAnswer } from '../../state/workers/use-answer';

/** How much the run has explored, below each view of its states. */
export default function SpaceNote() {
  const { value: overview, outdated } = useAnswer('overview', () => simulator.overview());
  if (!overview) return null;
  const { title, summary, further, allStates, found } = overview;
  return (
    <div className="note">
      <span role="status" className="note-text">
        {found && <strong>Found {found}. </strong>}
        {title}: {summary}.
      </span>
      {found && (
        <Button tone="outlined" disabled={outdated} onClick={() => void openState([found])}>
          Open {found}
        </Button>
      )}
      {further && (
        <Button tone="outlined" disabled={outdated} onClick={() => runWith(further)}>
          {allStates ? 'Walk further' : 'Explore further'}
        </Button>
      )}
      {allStates && (
        <Button tone="outlined" disabled={outdated} onClick={() => runWith(allStates)}>
          Explore all states
        </Button>
      )}
    </div>
  );
}
