// Monaco's core imports parts that the page never turns on. Leaving them out keeps the first screen within its budget,
// which e2e/load.spec.ts checks. A release of Monaco in which a part or passage is not found fails the build.

import type { Plugin } from 'vite';

/** Each export of these becomes an empty class. */
const UNUSED = [
  'diffEditor/diffEditorWidget',
  'multiDiffEditor/multiDiffEditorWidget',
  'gpu/viewGpuContext',
  'viewLinesGpu/viewLinesGpu',
  'rulersGpu/rulersGpu',
  'gpuMark/gpuMark',
  'minimap/minimap',
  'hoverColorPicker/hoverColorPickerParticipant',
  'inlayHints/browser/inlayHintsHover',
  'treeSitter/treeSitterSyntaxTokenBackend',
  'selectBox/selectBoxCustom',
  'table/tableWidget',
  'diff/linesDiffWithFallback',
  'diff/linesDiffComputers',
  'debugger/devToolsLogger',
  'hintsWidget/inlineCompletionsHintsWidget',
  'colorPicker/browser/colorDetector',
  'native/screenReaderContentRich',
  'animations/animations',
];

/** Passages to remove, by file. */
const CUTS: Record<string, readonly string[]> = {
  'editor/browser/view': [
    'this._viewParts.push(minimap);',
    'this._overflowGuardContainer.appendChild(minimap.getDomNode());',
  ],
};

/** The texts in these files describe settings, colours and sounds, for a settings editor that the page does not have. */
const DESCRIBING =
  /\/(config\/\w+|theme\/common\/colors\/\w+|editorColorRegistry|symbolIcons|editorContextKeys|accessibilitySignalService)\.js$/;
const MESSAGE = /(localize\(\d+, )"(?:[^"\\]|\\.)*"/g;

/** Tables of characters that look alike or cannot be seen, for a highlighter that the page does not have. */
const WITH_TABLES = 'base/common/strings';
const CHARACTER_TABLE = /JSON\.parse\('\{\\"_common[^']*'\)/g;

export function slimMonaco(): Plugin {
  const names = [...UNUSED, ...Object.keys(CUTS), WITH_TABLES];
  const unmet = new Set(names);
  return {
    name: 'slim-monaco',
    apply: 'build',
    transform: {
      filter: { id: /monaco-editor\/esm\/.*\.js$/ },
      handler(code, id) {
        if (DESCRIBING.test(id)) return code.replace(MESSAGE, '$1""');
        const name = names.find((each) => id.endsWith(`/${each}.js`));
        if (!name) return undefined;
        unmet.delete(name);
        if (name === WITH_TABLES) return code.replace(CHARACTER_TABLE, '{}');
        if (UNUSED.includes(name)) {
          const exported = /^export \{(.*)\};$/m.exec(code)?.[1].split(',') ?? [];
          return exported.map((each) => `export class ${each} {}`).join('\n');
        }
        return CUTS[name].reduce(
          (text, cut) => (text.includes(cut) ? text.replace(cut, '') : this.error(`${id} lacks "${cut}"`)),
          code,
        );
      },
    },
    buildEnd(error) {
      if (!error && unmet.size > 0) this.error(`Monaco has no ${[...unmet].join(', ')}`);
    },
  };
}
