import { lazy } from 'react';
import { textOfFile } from '../../../workspace/files';
import { LazyBoundary } from '../../foundations/widgets/LazyBoundary';
import { markEditorLoaded } from '../../state/running/editor-loaded';
import { useWorkspace } from '../../state/stores/workspace';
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
