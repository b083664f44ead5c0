import type { RelationInfo } from '../../language/catalog';
import { Button } from '../widgets/Button';
import { chooseRelation } from './chosen';

/** For a relation that is shown because the chosen one is missing. The choice stays, since the next edit may bring it back. */
export default function StandInNote({ relation }: { readonly relation: RelationInfo }) {
  return (
    <div className="note warning">
      <span className="note-text">
        The relation that was chosen is not in this result. This is {relation.name}.
      </span>
      <Button onClick={() => chooseRelation(undefined)}>Dismiss</Button>
    </div>
  );
}
