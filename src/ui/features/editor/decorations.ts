import { editor } from 'monaco-editor/editor';
import type { LineNote } from '../../../seam/engine';
import { textOfFile } from '../../../workspace/files';
import { useRun, type RunState } from '../../state/stores/run';
import { useWorkspace } from '../../state/stores/workspace';

/** Shows in the editor what the last run did, and the line at which a long one is. Returns a function that ends this. */
export function decorate(view: editor.IStandaloneCodeEditor, file: string): () => void {
  const notes = view.createDecorationsCollection();
  const progress = view.createDecorationsCollection();
  const update = ({ result, input, phase, activity }: RunState, before?: RunState): void => {
    const model = view.getModel();
    if (!model) return;
    const fits = input !== undefined && textOfFile(input, file) === textOfFile(useWorkspace.getState(), file);
    // Notes on an earlier text move along with its lines, until a run replaces them.
    if (result !== before?.result && (fits || !result))
      notes.set(noteDecorations(model, result?.notes.filter((note) => note.file === file) ?? []));
    const running = phase === 'running' && fits && activity?.file === file;
    progress.set(running ? [wholeLine(activity.line, 'running-line')] : []);
  };
  update(useRun.getState());
  return useRun.subscribe(update);
}

export function wholeLine(line: number, className: string): editor.IModelDeltaDecoration {
  return {
    range: { startLineNumber: line, startColumn: 1, endLineNumber: line, endColumn: 1 },
    options: { isWholeLine: true, className },
  };
}

function noteDecorations(
  model: editor.ITextModel,
  notes: readonly LineNote[],
): editor.IModelDeltaDecoration[] {
  return notes
    .filter(({ line }) => line <= model.getLineCount())
    .map(({ line, text, slow }) => {
      const column = model.getLineMaxColumn(line);
      return {
        range: { startLineNumber: line, startColumn: column, endLineNumber: line, endColumn: column },
        options: {
          showIfCollapsed: true,
          after: {
            content: `  ${text}`,
            inlineClassName: `line-note ${slow ? 'slow' : ''}`,
            cursorStops: editor.InjectedTextCursorStops.Left,
          },
        },
      };
    });
}
