import { CircleX, TriangleAlert } from 'lucide-react';
import { placeOf, type Diagnostic } from '../../text/diagnostic';
import { goTo } from '../state/places';

export function Problems({ diagnostics }: { readonly diagnostics: readonly Diagnostic[] }) {
  return (
    <ul className="problems">
      {diagnostics.map((diagnostic, i) => {
        const { severity, message, hint, file, range } = diagnostic;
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
          </li>
        );
      })}
    </ul>
  );
}
