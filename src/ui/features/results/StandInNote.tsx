import type { RelationInfo } from '../../../seam/catalog';
import { Button } from '../../foundations/widgets/Button';
import { chooseRelation } from '../../state/stores/chosen-relation';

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
