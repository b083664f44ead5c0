import { lazy } from 'react';
import { textOfFile } from '../../workspace/files';
import { useWorkspace } from '../state/workspace';
import { LazyBoundary } from '../widgets/LazyBoundary';
import { markEditorLoaded } from './loading';
import type { EditorProps } from './MonacoEditor';

const MonacoEditor = lazy(() => import('./MonacoEditor').finally(markEditorLoaded));

/** Shows the text at once, and as an editor when Monaco has arrived. */
export function Editor(props: EditorProps) {
  const text = useWorkspace((workspace) => textOfFile(workspace, props.file));
  return (
    <LazyBoundary fallback={<pre className="editor editor-waiting">{text?.slice(0, 5000)}</pre>}>
      <MonacoEditor {...props} />
    </LazyBoundary>
  );
}
