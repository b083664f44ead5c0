import { lazy } from 'react';
import { withChoices } from '../../../workspace/files';
import type { DataFile } from '../../../workspace/workspace';
import { LazyBoundary } from '../../foundations/widgets/LazyBoundary';
import { Segments } from '../../foundations/widgets/Segments';
import { usePlaces, type DataMode } from '../../state/stores/places';
import { useWorkspace } from '../../state/stores/workspace';
import { useLoadedData } from '../../state/workers/engine';
import { Editor } from '../editor/Editor';
import { FileNote } from './FileNote';

const FileOverview = lazy(() => import('./FileOverview'));
const GridView = lazy(() => import('./GridView'));
const SchemaView = lazy(() => import('./SchemaView'));

/** Characters. A larger file is not put into the editor. */
const MAX_EDITED = 500_000;

const MODES: readonly (readonly [DataMode, string])[] = [
  ['text', 'Source'],
  ['grid', 'Grid'],
  ['schema', 'Schema'],
];

/** A data file as text or as a grid, or the schema of all the data. */
export function FileView({ file }: { readonly file: DataFile }) {
  const mode = usePlaces((places) => places.dataMode);
  const summary = useLoadedData((state) => state.summary?.files.find(({ name }) => name === file.name));
  // What was chosen shows at once, while the file is still being read that way.
  const header = summary?.header === undefined ? undefined : (file.header ?? summary.header);
  const isEditable = 'text' in file && file.text.length <= MAX_EDITED;
  return (
    <>
      {mode === 'text' && isEditable && (
        <Editor
          key={file.name}
          file={file.name}
          label="Data editor"
          placeholder="One tuple on each line, for example: Eats heron frog"
        />
      )}
      <LazyBoundary key={mode}>
        {mode === 'text' && !isEditable && <FileOverview summary={summary} />}
        {mode === 'grid' && <GridView key={file.name} file={isEditable ? file : undefined} header={header} />}
        {mode === 'schema' && <SchemaView />}
      </LazyBoundary>
      <div className="note">
        <Segments
          label="Show the data as"
          value={mode}
          options={MODES}
          onChange={(dataMode) => usePlaces.setState({ dataMode })}
        />
        {summary && (
          <FileNote
            summary={{ ...summary, header }}
            onChoose={(choices) =>
              useWorkspace.setState((workspace) => withChoices(workspace, file.name, choices))
            }
          />
        )}
      </div>
    </>
  );
}
