import { Check, ChevronDown, ChevronRight, Route, X } from 'lucide-react';
import { useState } from 'react';
import type { RelationInfo } from '../../../seam/catalog';
import type { DerivationLine } from '../../../seam/inspector';
import { messageOf, notifyError } from '../../foundations/notices';
import { Button } from '../../foundations/widgets/Button';
import { Empty } from '../../foundations/widgets/Empty';
import { goTo } from '../../state/stores/places';
import { inspector } from '../../state/workers/questions';
import { useAnswer } from '../../state/workers/use-answer';
import { TupleField } from './TupleField';

interface WhyProps {
  readonly relation: RelationInfo;
  readonly tuple: readonly string[] | undefined;
  readonly onAsk: (tuple: readonly string[]) => void;
  readonly onDraw: (relations: readonly RelationInfo[]) => void;
  readonly onClose: () => void;
}

export default function WhyPanel({ relation, tuple, onAsk, onDraw, onClose }: WhyProps) {
  const {
    value: line,
    error,
    pending,
  } = useAnswer([relation.key, tuple], async () => tuple && inspector.why(relation.key, tuple));
  return (
    <section className="why" aria-label="Derivation">
      <div className="pane-bar">
        <h3 className="pane-title" aria-live="polite">
          {line?.holds ? 'Why' : 'Why not'}
        </h3>
        <TupleField relation={relation} initial={tuple} action="Explain" onSubmit={onAsk} />
        <Button icon={X} label="Close the derivation" onClick={onClose} />
      </div>
      {!tuple && (
        <Empty title="Which tuple did you expect?">
          Type its values to see which part of the program fails.
        </Empty>
      )}
      {tuple && pending && <Empty title="Working…" />}
      {tuple && !pending && !line && <Empty title="This cannot be explained">{error}</Empty>}
      {tuple && !pending && line && (
        <ul className="derivation" aria-label="Reasons" tabIndex={0}>
          <Line line={line} onDraw={onDraw} />
        </ul>
      )}
    </section>
  );
}

function Line({ line, onDraw }: { readonly line: DerivationLine } & Pick<WhyProps, 'onDraw'>) {
  const { id, holds, claim, because, place, path } = line;
  const [grounds, setGrounds] = useState(line.grounds);
  const [open, setOpen] = useState(grounds !== undefined);
  const report = (error: unknown): void => notifyError('why', messageOf(error));

  function toggle(): void {
    setOpen(!open);
    if (!grounds) inspector.expand(id).then((expanded) => setGrounds(expanded.grounds), report);
  }

  return (
    <li>
      <div className="reason">
        {grounds?.length === 0 ? (
          <span className="twist" />
        ) : (
          <button
            type="button"
            className="twist"
            aria-label={`Grounds of ${claim}`}
            aria-expanded={open}
            onClick={toggle}
          >
            {open ? <ChevronDown aria-hidden /> : <ChevronRight aria-hidden />}
          </button>
        )}
        {holds ? (
          <Check className="added" role="img" aria-label="True:" />
        ) : (
          <X className="removed" role="img" aria-label="False:" />
        )}
        <p>
          <code>{claim}</code> <span className="muted">{because}</span>{' '}
          {path && (
            <Button tone="outlined" icon={Route} onClick={() => void inspector.path(id).then(onDraw, report)}>
              Draw the path
            </Button>
          )}
        </p>
        {place && (
          <button
            type="button"
            className="place"
            title={place.file}
            onClick={() => goTo(place.file, place.range)}
          >
            {place.file.replace(/.*\//, '')}
            {place.range && `:${place.range.line}`}
          </button>
        )}
      </div>
      {open && grounds && grounds.length > 0 && (
        <ul>
          {grounds.map((each) => (
            <Line key={each.id} line={each} onDraw={onDraw} />
          ))}
        </ul>
      )}
    </li>
  );
}
