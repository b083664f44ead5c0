import { KeyCode, MarkerSeverity } from 'monaco-editor/editor';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Diagnostic } from '../../text/diagnostic';
import { MONO } from '../palette';
import { useAppearance } from '../state/appearance';
import { usePlaces } from '../state/places';
import { editor } from './monaco';
import { toMonaco } from './ranges';

export interface EditorProps {
  /** The name that diagnostics use. Give each file an element of its own, with `key`. */
  readonly file: string;
  readonly label: string;
  readonly language: 'rml' | 'rsf' | 'plaintext';
  readonly text: string;
  readonly placeholder: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly onChange: (text: string) => void;
}

const FONT_SIZE = 13;

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontFamily: MONO,
  guides: { indentation: false },
  lineDecorationsWidth: 8,
  lineNumbersMinChars: 3,
  minimap: { enabled: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  padding: { top: 10, bottom: 10 },
  renderLineHighlightOnlyWhenFocus: true,
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, alwaysConsumeMouseWheel: false },
  tabFocusMode: true,
  unusualLineTerminators: 'off',
};

const SEVERITIES = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  hint: MarkerSeverity.Hint,
};

export default function MonacoEditor({
  file,
  label,
  language,
  text,
  placeholder,
  diagnostics,
  onChange,
}: EditorProps) {
  const container = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<editor.IStandaloneCodeEditor>();
  /** The text that the editor and the workspace last agreed on. Monaco may hold it with other line ends. */
  const agreed = useRef(text);
  const scale = useAppearance((state) => state.scale);
  const request = usePlaces((state) => state.request);
  const changed = useEffectEvent(onChange);

  useEffect(() => {
    if (!container.current) return undefined;
    const model = editor.createModel(agreed.current, language);
    model.updateOptions({
      tabSize: language === 'rml' ? 2 : 8,
    });
    const created = editor.create(container.current, { ...OPTIONS, model, ariaLabel: label, placeholder });
    created.onDidChangeModelContent(() => {
      if (model.getValue() !== agreed.current) changed((agreed.current = model.getValue()));
    });
    letTabLeave(created);
    setView(created);
    return () => {
      created.dispose();
      model.dispose();
    };
  }, [language, label, placeholder]);

  useEffect(() => {
    const model = view?.getModel();
    if (!model || text === agreed.current) return;
    agreed.current = text;
    model.pushStackElement();
    model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
    model.pushStackElement();
  }, [view, text]);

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

  return <div className="editor" ref={container} />;
}

/** Tab passes through the editor until the person types or clicks in it, and again after Escape. */
function letTabLeave(view: editor.IStandaloneCodeEditor): void {
  const set = (tabFocusMode: boolean): void => view.updateOptions({ tabFocusMode });
  view.onKeyDown(({ keyCode }) => {
    if (keyCode !== KeyCode.Tab && keyCode !== KeyCode.Shift) set(keyCode === KeyCode.Escape);
  });
  view.onMouseUp(() => set(false));
  view.onDidBlurEditorWidget(() => set(true));
}
