import { useAnswer } from '../engine/use-answer';
import { Button } from '../widgets/Button';
import { openState, runWith, simulator } from './questions';

/** The size of the state space, below each view of it. */
export default function SpaceNote() {
  const { value: overview, outdated } = useAnswer('overview', () => simulator.overview());
  if (!overview) return null;
  const { summary, further, found } = overview;
  return (
    <div className="note">
      <span role="status" className="note-text">
        {found && <strong>Found {found}. </strong>}
        {further || found ? 'Explored so far' : 'State space'}: {summary}.
      </span>
      {found && (
        <Button tone="outlined" disabled={outdated} onClick={() => void openState([found])}>
          Open {found}
        </Button>
      )}
      {further && (
        <Button tone="outlined" disabled={outdated} onClick={() => runWith(further)}>
          Explore further
        </Button>
      )}
    </div>
  );
}
