import { use, useState } from 'react';
import { LANGUAGE_IDS, LANGUAGES } from '../../../languages';
import { loadGallery } from '../../../workspace/examples';
import { notifyUnloaded } from '../../foundations/notices';
import { Dialog } from '../../foundations/widgets/Dialog';
import { Segments } from '../../foundations/widgets/Segments';
import { openExample } from '../../state/documents/navigation';
import { closeDialog } from '../../state/stores/panels';
import { useWorkspace } from '../../state/stores/workspace';

const gallery = loadGallery();

function open(id: string): void {
  closeDialog();
  openExample(id).catch(notifyUnloaded);
}

export default function ExamplesDialog() {
  const [language, setLanguage] = useState(useWorkspace.getState().language);
  const examples = use(gallery).filter((example) => example.language === language);
  const topics = [...new Set(examples.map(({ topic }) => topic))];
  return (
    <Dialog title="Examples" size="wide" onClose={closeDialog}>
      <div className="button-row">
        <Segments
          label="Language"
          value={language}
          options={LANGUAGE_IDS.map((id) => [id, LANGUAGES[id].title])}
          onChange={setLanguage}
        />
      </div>
      {topics.map((topic) => (
        <section key={topic}>
          {topics.length > 1 && <h3 className="section-title">{topic}</h3>}
          <div className="cards">
            {examples
              .filter((example) => example.topic === topic)
              .map(({ id, title, summary }) => (
                <button key={id} type="button" className="card" onClick={() => open(id)}>
                  <strong>{title}</strong>
                  <span className="muted">{summary}</span>
                </button>
              ))}
          </div>
        </section>
      ))}
    </Dialog>
  );
}
