import { useState } from 'react';
import { formatBytes } from '../../../text/words';
import type { TextBuffer } from '../../foundations/text-buffer';
import { TextActions } from '../parts/TextActions';
import { TextView } from '../parts/TextView';

/** The files that the program wrote with PRINT … TO. */
export default function Files({ files }: { readonly files: readonly (readonly [string, TextBuffer])[] }) {
  const [chosen, setChosen] = useState<string>();
  const [name, buffer] = files.find(([name]) => name === chosen) ?? files[0];
  return (
    <div className="files">
      <ul className="file-list">
        {files.map(([each, { length }]) => (
          <li key={each}>
            <button type="button" aria-current={each === name} onClick={() => setChosen(each)}>
              <span className="clipped">{each}</span>
              <span className="muted">{formatBytes(length)}</span>
            </button>
          </li>
        ))}
      </ul>
      <div className="pane-body">
        <TextView key={name} buffer={buffer} length={buffer.length} label={`Content of ${name}`} />
      </div>
      <div className="file-actions">
        <TextActions buffer={buffer} name={name} />
      </div>
    </div>
  );
}
