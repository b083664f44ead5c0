import type { IRange } from 'monaco-editor/editor';
import type { Range } from '../../../text/diagnostic';

export function toMonaco({ line, column, endLine, endColumn }: Range): IRange {
  return { startLineNumber: line, startColumn: column, endLineNumber: endLine, endColumn };
}
