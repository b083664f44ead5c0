import { lazy, Suspense } from 'react';
import type { EditorProps } from './MonacoEditor';

const MonacoEditor = lazy(() => import('./MonacoEditor'));

/** Shows the text at once, and as an editor when Monaco has arrived. */
export function Editor(props: EditorProps) {
  return (
    <Suspense fallback={<pre className="editor editor-waiting">{props.text.slice(0, 5000)}</pre>}>
      <MonacoEditor {...props} />
    </Suspense>
  );
}
