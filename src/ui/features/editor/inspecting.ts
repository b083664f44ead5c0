import { editor, KeyCode } from 'monaco-editor/editor';
import { LANGUAGES } from '../../../languages';
import { toggleBreakpoint, useInspection } from '../../state/stores/inspection';
import { useWorkspace } from '../../state/stores/workspace';
import { wholeLine } from './decorations';
import { toMonaco } from './ranges';

/** Ties an editor of a program to the Inspect tab: its cursor, the highlight and breakpoints. Returns a function that ends this. */
export function inspect(view: editor.IStandaloneCodeEditor, file: string): () => void {
  const highlight = view.createDecorationsCollection();
  const points = view.createDecorationsCollection();
  function toggle(line: number | undefined): void {
    const { inspectModes } = LANGUAGES[useWorkspace.getState().language];
    if (line && inspectModes.includes('steps')) toggleBreakpoint({ file, line });
  }

  view.onDidChangeCursorPosition(({ position }) => {
    if (view.hasTextFocus())
      useInspection.setState({ cursor: { file, line: position.lineNumber, column: position.column } });
  });
  view.onMouseDown(({ target }) => {
    if (target.type === editor.MouseTargetType.GUTTER_GLYPH_MARGIN) toggle(target.position.lineNumber);
  });
  view.onKeyDown(({ keyCode }) => keyCode === KeyCode.F9 && toggle(view.getPosition()?.lineNumber));
  // Breakpoints move with their lines.
  view.onDidChangeModelContent(() => {
    if (points.length === 0) return;
    const lines = new Set(points.getRanges().map(({ startLineNumber }) => startLineNumber));
    useInspection.setState(({ breakpoints }) => ({
      breakpoints: [
        ...breakpoints.filter((point) => point.file !== file),
        ...[...lines].map((line) => ({ file, line })),
      ],
    }));
  });

  let before: Partial<ReturnType<typeof useInspection.getState>> = {};
  const update = (): void => {
    const now = useInspection.getState();
    const { tab, inspect: mode } = useWorkspace.getState().view;
    const own = now.breakpoints.filter((point) => point.file === file);
    const glyphMargin = own.length > 0 || (tab === 'inspect' && mode === 'steps');
    if (glyphMargin !== view.getOption(editor.EditorOption.glyphMargin)) view.updateOptions({ glyphMargin });
    if (now.breakpoints !== before.breakpoints)
      points.set(
        own.map(({ line }) => ({ ...wholeLine(line, ''), options: { glyphMarginClassName: 'breakpoint' } })),
      );
    if (now.highlight !== before.highlight) {
      const range = now.highlight?.file === file ? toMonaco(now.highlight.range) : undefined;
      highlight.set(range ? [{ range, options: { className: 'inspected' } }] : []);
      if (range && !view.hasTextFocus()) view.revealRangeInCenterIfOutsideViewport(range);
    }
    before = now;
  };
  update();
  const stops = [useInspection.subscribe(update), useWorkspace.subscribe(update)];
  return () => stops.forEach((stop) => stop());
}
