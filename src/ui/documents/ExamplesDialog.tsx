import { use } from 'react';
import { loadGallery } from '../../workspace/examples';
import { notifyUnloaded } from '../state/notices';
import { closeDialog } from '../state/panels';
import { Dialog } from '../widgets/Dialog';
import { openExample } from './navigation';

const gallery = loadGallery();

function open(id: string): void {
  closeDialog();
  openExample(id).catch(notifyUnloaded);
}

export default function ExamplesDialog() {
  const examples = use(gallery);
  const topics = [...new Set(examples.map(({ topic }) => topic))];
  return (
    <Dialog title="Examples" size="wide" onClose={closeDialog}>
      {topics.map((topic) => (
        <section key={topic}>
          <h3 className="section-title">{topic}</h3>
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
