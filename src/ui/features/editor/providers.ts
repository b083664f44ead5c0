// Monaco's side of the language services: nothing here knows a language.

import { editor, languages, Range, type IMarkdownString, type Position } from 'monaco-editor/editor';
import { LANGUAGE_IDS } from '../../../languages';
import type { RelationFacts } from '../../../seam/schema';
import type { Completion, Hover, OutlineItem, Place, Subject } from '../../../seam/service';
import { MAX_DIAGNOSTICS } from '../../../session/capture';
import type { Edit } from '../../../text/diagnostic';
import { notify } from '../../foundations/notices';
import { goToLine } from '../../state/stores/places';
import { useRun } from '../../state/stores/run';
import { useWorkspace } from '../../state/stores/workspace';
import { services } from '../../state/workers/editor-services';
import { useLoadedData } from '../../state/workers/engine';
import { formatted } from '../../state/workers/formatting';
import { views } from '../../state/workers/questions';
import { fileOf, modelFor } from './models';
import { toMonaco } from './ranges';

type Model = editor.ITextModel;

const { CompletionItemKind: Kind, SymbolKind } = languages;

const COMPLETION_KINDS: Record<Completion['kind'], languages.CompletionItemKind> = {
  attribute: Kind.Field,
  variable: Kind.Variable,
  relation: Kind.Struct,
  procedure: Kind.Function,
  keyword: Kind.Keyword,
  snippet: Kind.Snippet,
  value: Kind.Value,
};
const SYMBOL_KINDS = {
  relation: SymbolKind.Struct,
  variable: SymbolKind.Variable,
  procedure: SymbolKind.Function,
};
const TOKEN_TYPES = ['relation', 'attribute', 'variable', 'procedure'];

/** From the models and not the workspace, since offsets must fit their line ends. */
function subject(model: Model): Subject {
  const program = useWorkspace
    .getState()
    .program.map(({ name }) => ({ name, text: modelFor(name).getValue() }));
  return { program, file: fileOf(model.uri) ?? program[0].name };
}

function at(model: Model, position: Position): [Subject, number] {
  return [subject(model), model.getOffsetAt(position)];
}

const toLocation = ({ file, range }: Place): languages.Location => ({
  uri: modelFor(file).uri,
  range: toMonaco(range),
});

function toEdit(model: Model, { range, text }: Edit): languages.IWorkspaceTextEdit {
  return { resource: model.uri, versionId: model.getVersionId(), textEdit: { range: toMonaco(range), text } };
}

function toSymbol({ name, kind, range, nameRange, children }: OutlineItem): languages.DocumentSymbol {
  return {
    name,
    detail: '',
    tags: [],
    kind: SYMBOL_KINDS[kind],
    range: toMonaco(range),
    selectionRange: toMonaco(nameRange),
    children: children.map(toSymbol),
  };
}

/** Monaco reads hovers as Markdown, so text goes into a fence that it cannot close. */
function fenced(text: string, language: string): IMarkdownString {
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return { value: `${fence}${language}\n${text}\n${fence}` };
}

async function lastValueOf({ assigned, given }: Hover): Promise<RelationFacts[]> {
  const { result, phase, input } = useRun.getState();
  const isSameData = input?.data === useWorkspace.getState().data;
  const wanted = given && isSameData ? `input:${given}` : assigned && `variable:${assigned}`;
  const info = result?.relations.find(({ key }) => key === wanted);
  if (!info || phase === 'running') return [];
  const page = await views.rows(info, 0, 5).catch(() => undefined);
  return [{ ...info, firstRows: page?.rows ?? [] }];
}

function registerWriting(): void {
  languages.registerCompletionItemProvider(LANGUAGE_IDS, {
    triggerCharacters: ['"'],
    async provideCompletionItems(model, position) {
      const found = await services.complete(...at(model, position));
      const suggestions = found?.items.map(({ label, kind, detail, documentation, insert }, i) => ({
        label: { label, description: detail },
        documentation,
        kind: COMPLETION_KINDS[kind],
        insertText: insert,
        insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet,
        range: toMonaco(found.range),
        sortText: String(i).padStart(5, '0'),
      }));
      return { suggestions: suggestions ?? [], incomplete: found?.items[0]?.kind === 'value' };
    },
  });
  languages.registerSignatureHelpProvider(LANGUAGE_IDS, {
    signatureHelpTriggerCharacters: ['(', ','],
    async provideSignatureHelp(model, position) {
      const found = await services.signature(...at(model, position));
      if (!found) return undefined;
      const { name, parameters, active, documentation } = found;
      const startOf = (i: number): number =>
        parameters.slice(0, i).reduce((start, { length }) => start + length + 2, name.length + 1);
      const places = parameters.map(({ length }, i) => ({
        label: [startOf(i), startOf(i) + length] as [number, number],
      }));
      const signatures = [{ label: `${name}(${parameters.join(', ')})`, parameters: places, documentation }];
      return { value: { signatures, activeSignature: 0, activeParameter: active }, dispose() {} };
    },
  });
  languages.registerCodeActionProvider(LANGUAGE_IDS, {
    async provideCodeActions(model, { startLineNumber, endLineNumber }) {
      const found = (await services.diagnose(subject(model), MAX_DIAGNOSTICS)) ?? [];
      const here = found.filter(
        ({ file, range }) =>
          file === fileOf(model.uri) &&
          range &&
          range.line <= endLineNumber &&
          range.endLine >= startLineNumber,
      );
      const actions = here.flatMap(({ fixes = [] }) =>
        fixes.map(({ title, edits }, i) => ({
          title,
          kind: 'quickfix',
          isPreferred: i === 0,
          edit: { edits: edits.map((edit) => toEdit(model, edit)) },
        })),
      );
      return { actions, dispose() {} };
    },
  });
  languages.registerRenameProvider(LANGUAGE_IDS, {
    async provideRenameEdits(model, position, name) {
      const found = await services.rename(...at(model, position), name);
      if (found && 'refusal' in found)
        notify({ topic: 'editor', tone: 'info', text: `Not renamed: ${found.refusal}` });
      return {
        edits: found && 'edits' in found ? found.edits.map((edit) => toEdit(modelFor(edit.file), edit)) : [],
      };
    },
  });
  languages.registerDocumentFormattingEditProvider(LANGUAGE_IDS, {
    async provideDocumentFormattingEdits(model) {
      const text = await formatted(subject(model));
      return text === undefined ? [] : [{ range: model.getFullModelRange(), text }];
    },
  });
}

function registerReading(): void {
  languages.registerHoverProvider(LANGUAGE_IDS, {
    async provideHover(model, position) {
      const place = at(model, position);
      const plain = await services.hover(...place);
      const results = plain ? await lastValueOf(plain) : [];
      const hover = results.length > 0 ? await services.hover(...place, results) : plain;
      if (!hover) return undefined;
      const text = {
        value: hover.text.replace(/[^\w\s]|_/g, (char) => (char < '\x7f' ? `\\${char}` : char)),
      };
      return {
        range: toMonaco(hover.range),
        contents: [
          fenced(hover.code, model.getLanguageId()),
          text,
          ...(hover.rows ? [fenced(hover.rows, 'plaintext')] : []),
        ],
      };
    },
  });
  languages.registerDefinitionProvider(LANGUAGE_IDS, {
    async provideDefinition(model, position) {
      const found = await services.definition(...at(model, position));
      return found && toLocation(found);
    },
  });
  languages.registerReferenceProvider(LANGUAGE_IDS, {
    provideReferences: async (model, position) =>
      (await services.references(...at(model, position)))?.map(toLocation),
  });
  languages.registerDocumentSymbolProvider(LANGUAGE_IDS, {
    provideDocumentSymbols: async (model) => (await services.outline(subject(model)))?.map(toSymbol),
  });
  languages.registerFoldingRangeProvider(LANGUAGE_IDS, {
    provideFoldingRanges: async (model) =>
      (await services.folds(subject(model)))?.map(({ line, endLine }) => ({
        start: line,
        end: endLine,
      })),
  });
  languages.registerDocumentSemanticTokensProvider(LANGUAGE_IDS, {
    getLegend: () => ({ tokenTypes: TOKEN_TYPES, tokenModifiers: [] }),
    onDidChange: (listener) => ({ dispose: useLoadedData.subscribe(() => void listener()) }),
    releaseDocumentSemanticTokens() {},
    async provideDocumentSemanticTokens(model) {
      const found = (await services.colours(subject(model))) ?? [];
      // Each token is five numbers, and its place is relative to the one before.
      const data = found.flatMap(({ range, colour }, i) => {
        const before = i > 0 ? found[i - 1].range : { line: 1, column: 1 };
        const column = range.column - (range.line === before.line ? before.column : 1);
        return [
          range.line - before.line,
          column,
          range.endColumn - range.column,
          TOKEN_TYPES.indexOf(colour),
          0,
        ];
      });
      return { data: new Uint32Array(data) };
    },
  });
}

export function registerProviders(): void {
  registerWriting();
  registerReading();
  editor.registerEditorOpener({
    openCodeEditor(source, uri, place) {
      const file = fileOf(uri);
      if (!file || !place || source.getModel()?.uri.toString() === uri.toString()) return false;
      const { lineNumber: line, column } = Range.isIRange(place) ? Range.getStartPosition(place) : place;
      goToLine(file, line, column);
      return true;
    },
  });
}
