import { EXAMPLES } from '../../languages/rml/examples';
import { closeDialog } from '../state/panels';
import { Dialog } from '../widgets/Dialog';
import { openExample } from './navigation';

const TOPICS = [...new Set(EXAMPLES.map(({ topic }) => topic))];

export default function ExamplesDialog() {
  return (
    <Dialog title="Examples" wide onClose={closeDialog}>
      {TOPICS.map((topic) => (
        <section key={topic}>
          <h3 className="section-title">{topic}</h3>
          <div className="cards">
            {EXAMPLES.filter((example) => example.topic === topic).map(({ id, title, summary }) => (
              <button
                key={id}
                type="button"
                className="card"
                onClick={() => (openExample(id), closeDialog())}
              >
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
