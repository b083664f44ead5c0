import { CircleAlert, X } from 'lucide-react';
import { dismiss, useNotices } from '../foundations/notices';
import { Button } from '../foundations/widgets/Button';

export function Notices() {
  const notices = useNotices((state) => state.notices);
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {notices.map(({ topic, tone, text, undo, actions = [], progress }) => (
        <div key={topic} className={`notice ${tone}`} role={tone === 'error' ? 'alert' : undefined}>
          {tone === 'error' && <CircleAlert aria-hidden />}
          <p>{text}</p>
          {progress !== undefined && (
            <progress aria-label="Progress" value={progress === 'unknown' ? undefined : progress} />
          )}
          <div className="button-row">
            {[...(undo ? [{ label: 'Undo', run: undo }] : []), ...actions].map((action) => (
              <Button
                key={action.label}
                tone="outlined"
                onClick={() => {
                  dismiss(topic);
                  action.run();
                }}
              >
                {action.label}
              </Button>
            ))}
            <Button icon={X} label="Dismiss" onClick={() => dismiss(topic)} />
          </div>
        </div>
      ))}
    </section>
  );
}
