import { useEffect, useState } from 'react';
import type { KeyProposal } from '../../../exercises/checking/key-proposals';
import type { Exercise } from '../../../exercises/exercise';
import { isEvident } from '../../../formats/key-finding';
import { sameKey, type Key } from '../../../formats/keys';
import { checker } from '../../state/workers/checker';

const EVIDENCE = { declared: '(declared)', named: '', likely: '', 'by chance': '(perhaps by chance)' };

/** The keys and foreign keys that the exercise's data satisfies. Variations keep those that are ticked. */
export function KeysField({
  exercise: { data, keys },
  onChange,
}: {
  readonly exercise: Exercise;
  readonly onChange: (keys: readonly Key[]) => void;
}) {
  const [proposals, setProposals] = useState<readonly KeyProposal[]>([]);
  useEffect(() => void checker.proposeKeys(data).then(setProposals, () => setProposals([])), [data]);
  if (proposals.length === 0) return null;

  const isKept = (proposal: KeyProposal): boolean =>
    keys?.some((key) => sameKey(key, proposal.key)) ?? isEvident(proposal);
  const toggle = (toggled: KeyProposal): void =>
    onChange(
      proposals.filter((proposal) => isKept(proposal) !== (proposal === toggled)).map(({ key }) => key),
    );
  return (
    <details>
      <summary>
        Keys that the check keeps: {proposals.filter(isKept).length} of {proposals.length}
      </summary>
      <ul className="key-choices">
        {proposals.map((proposal) => (
          <li key={proposal.description}>
            <label>
              <input type="checkbox" checked={isKept(proposal)} onChange={() => toggle(proposal)} />
              <span>
                <code>{proposal.description}</code>
                {!proposal.key.references && ' is a key'}{' '}
                <span className="muted">{EVIDENCE[proposal.evidence]}</span>
              </span>
            </label>
          </li>
        ))}
      </ul>
    </details>
  );
}
