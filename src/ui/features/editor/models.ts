// One Monaco model for each file of the open workspace. They outlive the editors, and with them the history of undo.

import { editor, Uri } from 'monaco-editor/editor';
import { isProgramFile, languageOfProgramFile, textOfFile } from '../../../workspace/files';
import { onOpening } from '../../foundations/lifetimes';
import { setText, useWorkspace } from '../../state/stores/workspace';

interface Entry {
  readonly model: editor.ITextModel;
  /** The text that the model and the workspace last agreed on. The model may hold it with other line ends. */
  agreed: string;
}

const entries = new Map<string, Entry>();
let createdCount = 0;
let syncing = false;

export function modelFor(file: string): editor.ITextModel {
  const known = entries.get(file);
  if (known) return known.model;
  const workspace = useWorkspace.getState();
  const text = textOfFile(workspace, file) ?? '';
  const isProgram = isProgramFile(workspace, file);
  const isCode = workspace.data.some(({ name, code }) => code && name === file);
  const otherLanguage = isCode ? 'code' : 'plaintext';
  const dataLanguage = /\.(rsf|ta)$/i.test(file) ? 'rsf' : otherLanguage;
  createdCount++;
  // Monaco shows the path in its list of references.
  const uri = Uri.from({
    scheme: 'caiman',
    authority: String(createdCount),
    path: `/${isProgram ? file : 'data'}`,
  });
  const model = editor.createModel(
    text,
    isProgram ? languageOfProgramFile(workspace, file) : dataLanguage,
    uri,
  );
  model.updateOptions({ tabSize: isProgram || isCode ? 2 : 8, indentSize: 'tabSize' });
  const entry = { model, agreed: text };
  entries.set(file, entry);
  model.onDidChangeContent(() => {
    if (syncing) return;
    entry.agreed = model.getValue();
    setText(file, entry.agreed);
  });
  return model;
}

export function fileOf(uri: Uri): string | undefined {
  return [...entries].find(([, { model }]) => model.uri.toString() === uri.toString())?.[0];
}

function drop(file: string): void {
  entries.get(file)?.model.dispose();
  entries.delete(file);
}

onOpening(() => [...entries.keys()].forEach(drop));

useWorkspace.subscribe((workspace) => {
  for (const [file, entry] of entries) {
    const text = textOfFile(workspace, file);
    if (text === undefined) {
      drop(file);
    } else if (text !== entry.agreed) {
      entry.agreed = text;
      rewrite(entry.model, text);
    }
  }
});

/** One edit that can be undone, of just the part that differs, so that the cursor stays. */
function rewrite(model: editor.ITextModel, text: string): void {
  const old = model.getValue();
  const next = text.replace(/\r\n?|\n/g, model.getEOL());
  const shorter = Math.min(old.length, next.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && old[head] === next[head]) head++;
  while (tail < shorter - head && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  // Whole lines, so that neither a surrogate pair nor a CRLF is cut in two.
  const from = model.getPositionAt(head).lineNumber;
  const to = model.getPositionAt(old.length - tail).lineNumber;
  const range = {
    startLineNumber: from,
    startColumn: 1,
    endLineNumber: to,
    endColumn: model.getLineMaxColumn(to),
  };
  const start = model.getOffsetAt({ lineNumber: from, column: 1 });
  const end = model.getOffsetAt({ lineNumber: to, column: range.endColumn });
  syncing = true;
  model.pushStackElement();
  model.pushEditOperations(
    null,
    [{ range, text: next.slice(start, next.length - (old.length - end)) }],
    () => null,
  );
  model.pushStackElement();
  syncing = false;
}
