import { KeyCode, MarkerSeverity } from 'monaco-editor/editor';
import { useEffect, useRef, useState } from 'react';
import { isLanguage } from '../../../languages';
import type { Range } from '../../../text/diagnostic';
import { useAppearance } from '../../foundations/appearance';
import { MONO } from '../../foundations/palette';
import { useDiagnostics } from '../../state/stores/checking';
import { usePlaces } from '../../state/stores/places';
import { useStale } from '../../state/stores/run';
import { decorate } from './decorations';
import { inspect } from './inspecting';
import { modelFor } from './models';
import { editor } from './monaco';
import { toMonaco } from './ranges';

export interface EditorProps {
  /** The name of a file in the workspace. Give each file an element of its own, with `key`. */
  readonly file: string;
  readonly label: string;
  readonly placeholder: string;
  /** Parts of the text to light up. */
  readonly marks?: readonly Range[] | undefined;
}

const FONT_SIZE = 13;

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontFamily: MONO,
  guides: { indentation: false },
  lineNumbersMinChars: 3,
  minimap: { enabled: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  padding: { top: 10, bottom: 10 },
  renderLineHighlightOnlyWhenFocus: true,
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, alwaysConsumeMouseWheel: false },
  'semanticHighlighting.enabled': true,
  quickSuggestions: { other: true, strings: true, comments: false },
  // Enter after a finished word should start a line, not accept a longer word.
  acceptSuggestionOnEnter: 'smart',
  wordBasedSuggestions: 'off',
  showFoldingControls: 'mouseover',
  tabFocusMode: true,
  unusualLineTerminators: 'off',
};

const PROGRAM_OPTIONS = {
  lineDecorationsWidth: 2,
  wordWrap: 'on',
  wrappingIndent: 'deepIndent',
  wordWrapBreakAfterCharacters: ' \t,;|&',
} as const;
const DATA_OPTIONS = { lineDecorationsWidth: 18, folding: false };

const SEVERITIES = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  hint: MarkerSeverity.Hint,
};

export default function MonacoEditor({ file, label, placeholder, marks }: EditorProps) {
  const container = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<editor.IStandaloneCodeEditor>();
  const scale = useAppearance((state) => state.scale);
  const request = usePlaces((state) => state.request);
  const diagnostics = useDiagnostics();
  const stale = useStale();

  useEffect(() => {
    if (!container.current) return undefined;
    const model = modelFor(file);
    const isProgram = isLanguage(model.getLanguageId());
    const created = editor.create(container.current, {
      ...OPTIONS,
      model,
      ariaLabel: label,
      placeholder,
      ...(isProgram ? PROGRAM_OPTIONS : DATA_OPTIONS),
    });
    created.restoreViewState(viewStates.get(model) ?? null);
    letTabLeave(created);
    commentOnAnySlash(created);
    const stops = [decorate(created, file), ...(isProgram ? [inspect(created, file)] : [])];
    setView(created);
    return () => {
      for (const stop of stops) stop();
      viewStates.set(model, created.saveViewState());
      created.dispose();
    };
  }, [file, label, placeholder]);

  useEffect(() => {
    const model = view?.getModel();
    const markers = diagnostics.flatMap(({ file: owner, range, severity, message, hint }) =>
      owner === file && range
        ? [
            {
              ...toMonaco(range),
              severity: SEVERITIES[severity],
              message: hint ? `${message}\n${hint}` : message,
            },
          ]
        : [],
    );
    if (model) editor.setModelMarkers(model, 'caiman', markers);
  }, [view, file, diagnostics]);

  useEffect(() => {
    const ranges = marks?.map(toMonaco) ?? [];
    const lit = view?.createDecorationsCollection(
      ranges.map((range) => ({ range, options: { className: 'inspected' } })),
    );
    if (ranges.length > 0) view?.revealRangeInCenterIfOutsideViewport(ranges[0]);
    return () => lit?.clear();
  }, [view, marks]);

  useEffect(
    () => view?.updateOptions({ fontSize: FONT_SIZE * scale, lineHeight: Math.round(20 * scale) }),
    [view, scale],
  );

  useEffect(() => {
    if (!view || request?.file !== file) return;
    view.setSelection(toMonaco(request.range));
    view.revealRangeInCenterIfOutsideViewport(toMonaco(request.range));
    view.focus();
    usePlaces.setState({ request: undefined });
  }, [view, file, request]);

  return <div className="editor" data-stale={stale} ref={container} />;
}

const viewStates = new WeakMap<editor.ITextModel, editor.ICodeEditorViewState | null>();

/** Tab passes through the editor until the person types or clicks in it, and again after Escape. */
function letTabLeave(view: editor.IStandaloneCodeEditor): void {
  const set = (tabFocusMode: boolean): void => view.updateOptions({ tabFocusMode });
  view.onKeyDown(({ keyCode }) => {
    if (keyCode !== KeyCode.Tab && keyCode !== KeyCode.Shift) set(keyCode === KeyCode.Escape);
  });
  view.onMouseUp(() => set(false));
  view.onDidBlurEditorWidget(() => set(true));
}

/** Monaco knows Ctrl+/ by the key of an American keyboard. On a German one, the slash is Shift+7. */
function commentOnAnySlash(view: editor.IStandaloneCodeEditor): void {
  view.onKeyDown((event) => {
    const { key, code } = event.browserEvent;
    const isSlash = key === '/' || (event.shiftKey && code === 'Digit7');
    if (!isSlash || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    view.trigger('keyboard', 'editor.action.commentLine', undefined);
  });
}
