import { CircleX, TriangleAlert, Wrench } from 'lucide-react';
import { placeOf, type Diagnostic, type Fix } from '../../../text/diagnostic';
import { Source } from '../../../text/source';
import { textOfFile } from '../../../workspace/files';
import { Button } from '../../foundations/widgets/Button';
import { goTo } from '../../state/stores/places';
import { setText, useWorkspace } from '../../state/stores/workspace';

function applyFix(file: string, { edits }: Fix): void {
  setText(file, new Source(file, textOfFile(useWorkspace.getState(), file) ?? '').edited(edits));
}

export default function Problems({ diagnostics }: { readonly diagnostics: readonly Diagnostic[] }) {
  return (
    <ul className="problems">
      {diagnostics.map((diagnostic, i) => {
        const { severity, message, hint, file, range, fixes } = diagnostic;
        const Icon = severity === 'error' ? CircleX : TriangleAlert;
        return (
          <li key={i}>
            <button type="button" className={`problem ${severity}`} onClick={() => goTo(file, range)}>
              <Icon role="img" aria-label={severity === 'error' ? 'Error' : 'Warning'} />
              <span className="problem-text">
                {message} {hint && <span className="muted">{hint}</span>}
              </span>
              <span className="problem-place">{placeOf(diagnostic)}</span>
            </button>
            {fixes?.[0] && (
              <Button icon={Wrench} label={fixes[0].title} onClick={() => applyFix(file, fixes[0])} />
            )}
          </li>
        );
      })}
    </ul>
  );
}
