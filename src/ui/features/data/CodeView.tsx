import { ChevronDown, ChevronUp, Trash2 } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import type { PatternMatches } from '../../../seam/engine';
import { sortedNaturally } from '../../../text/natural-order';
import { counted } from '../../../text/words';
import type { DataFile } from '../../../workspace/workspace';
import { Button } from '../../foundations/widgets/Button';
import { Choice } from '../../foundations/widgets/Choice';
import { removeFiles } from '../../state/documents/removing';
import { useInspection } from '../../state/stores/inspection';
import { goTo, usePlaces } from '../../state/stores/places';
import { useStale } from '../../state/stores/run';
import { useWorkspace } from '../../state/stores/workspace';
import { engine } from '../../state/workers/engine';
import { useAnswer } from '../../state/workers/use-answer';
import { Editor } from '../editor/Editor';

/** A source file, with the matches of the pattern that the program's cursor is in. */
export default function CodeView({ file: { name } }: { readonly file: DataFile }) {
  const data = useWorkspace((workspace) => workspace.data);
  const files = useMemo(
    () =>
      sortedNaturally(
        data.filter(({ code }) => code),
        ({ name }) => name,
      ),
    [data],
  );
  const matches = useMatches();
  const marks = useMemo(
    () => matches?.places.flatMap(({ file, range }) => (file === name ? range : [])),
    [matches, name],
  );

  // When the cursor enters a pattern that matches only elsewhere, the first such file is shown.
  useEffect(() => {
    const shown = usePlaces.getState().dataFile;
    const first = matches?.places.at(0);
    if (first && !matches?.places.some(({ file }) => file === shown)) goTo(first.file);
  }, [matches]);

  return (
    <>
      <Editor
        key={name}
        file={name}
        label="Source editor"
        placeholder="Code for the patterns to match"
        marks={marks}
      />
      <div className="note code-note">
        {files.length > 1 && (
          <Choice
            bare
            label="Source file"
            value={name}
            options={files.map((each) => [each.name, each.name])}
            onChange={goTo}
          />
        )}
        {matches ? (
          <MatchTools key={JSON.stringify(matches.places.at(0))} matches={matches} />
        ) : (
          <span className="note-text">Put the cursor in a pattern to see its matches.</span>
        )}
        {files.length > 1 && (
          <Button
            icon={Trash2}
            label={`Remove all ${counted(files.length, 'source file')}`}
            onClick={() => removeFiles(files, counted(files.length, 'source file'))}
          />
        )}
      </div>
    </>
  );
}

/** The same object for as long as the matches are the same. */
function useMatches(): PatternMatches | undefined {
  const cursor = useInspection((inspection) => inspection.cursor);
  const { value, outdated } = useAnswer(
    cursor,
    async () => cursor && engine.call((workbench) => workbench.matches(cursor)),
  );
  const json = useStale() || outdated ? undefined : JSON.stringify(value);
  return useMemo(() => (json ? (JSON.parse(json) as PatternMatches) : undefined), [json]);
}

function MatchTools({ matches: { count, places } }: { readonly matches: PatternMatches }) {
  const [index, setIndex] = useState<number>();
  const fileCount = new Set(places.map(({ file }) => file)).size;
  function step(by: 1 | -1): void {
    const next = ((index ?? Math.min(0, -by)) + by + places.length) % places.length;
    setIndex(next);
    goTo(places[next].file, places[next].range);
  }
  return (
    <>
      <span className="note-text" role="status">
        {index !== undefined && `${index + 1} of `}
        {counted(count, 'match', 'matches')}
        {count > places.length && `, of which the first ${places.length} are lit`}
        {count === places.length && fileCount > 1 && ` in ${fileCount} files`}
      </span>
      <Button
        icon={ChevronUp}
        data-repeats
        label="Previous match"
        disabled={count === 0}
        onClick={() => step(-1)}
      />
      <Button
        icon={ChevronDown}
        data-repeats
        label="Next match"
        disabled={count === 0}
        onClick={() => step(1)}
      />
    </>
  );
}
