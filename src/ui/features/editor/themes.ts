import { editor } from 'monaco-editor/editor';
import { useAppearance } from '../../foundations/appearance';
import { paletteFor } from '../../foundations/palette';

export function defineThemes(): void {
  for (const dark of [false, true]) {
    const colours = paletteFor(dark);
    editor.defineTheme(themeName(dark), {
      base: dark ? 'vs-dark' : 'vs',
      inherit: false,
      rules: [
        { token: '', foreground: colours.text },
        { token: 'comment', foreground: colours.comment },
        { token: 'keyword', foreground: colours.keyword },
        { token: 'operator', foreground: colours.keyword },
        { token: 'relation', foreground: colours.relation },
        { token: 'procedure', foreground: colours.text, fontStyle: 'bold' },
        { token: 'attribute', foreground: colours.attribute, fontStyle: 'italic' },
        { token: 'variable', foreground: colours.variable },
        { token: 'string', foreground: colours.string },
        { token: 'number', foreground: colours.string },
        { token: 'delimiter', foreground: colours.textMuted },
      ],
      colors: {
        focusBorder: colours.accent,
        'editor.background': colours.surface,
        'editor.foreground': colours.text,
        'editor.lineHighlightBackground': colours.raised,
        'editor.lineHighlightBorder': colours.raised,
        'editor.selectionBackground': colours.selection,
        'editor.inactiveSelectionBackground': colours.hover,
        'editor.placeholder.foreground': colours.textMuted,
        'editorLineNumber.foreground': colours.comment,
        'editorLineNumber.activeForeground': colours.text,
        'editorLineNumber.dimmedForeground': colours.comment,
        'editorError.foreground': colours.error,
        'editorWarning.foreground': colours.warning,
        'editorWidget.background': colours.raised,
        'editorWidget.border': colours.border,
        'editorSuggestWidget.selectedBackground': colours.selection,
        'editorSuggestWidget.selectedForeground': colours.text,
        'editorSuggestWidget.selectedIconForeground': colours.text,
        'editorSuggestWidget.highlightForeground': colours.accent,
        'editorSuggestWidget.focusHighlightForeground': colours.accent,
        'menu.background': colours.surface,
        'menu.foreground': colours.text,
        'menu.border': colours.border,
        'menu.separatorBackground': colours.border,
        'menu.selectionBackground': colours.selection,
        'menu.selectionForeground': colours.text,
        'scrollbar.shadow': '#00000000',
        ...Object.fromEntries(
          [1, 2, 3, 4, 5, 6].map((depth) => [`editorBracketHighlight.foreground${depth}`, colours.textMuted]),
        ),
      },
    });
  }
  // Menus open outside the editor, and get the theme's colours only below this class.
  document.body.classList.add('monaco-component');
  const apply = (): void => editor.setTheme(themeName(useAppearance.getState().dark));
  useAppearance.subscribe(apply);
  apply();
}

function themeName(dark: boolean): string {
  return dark ? 'caiman-dark' : 'caiman-light';
}
