import { MAX_KEPT_BYTES } from '../../../session/capture';
import { useAppearance } from '../../foundations/appearance';
import type { TextBuffer } from '../../foundations/text-buffer';
import { VirtualRows } from '../../foundations/widgets/VirtualRows';

/** Up to here the whole text is in the page, where the browser can search and select it. */
const WHOLE = { rows: 3000, bytes: 200_000 };
const LINE_HEIGHT = 20;

/** `length` is how much of the growing buffer there is: a new length shows it anew. */
export function TextView({
  buffer,
  length,
  label,
}: {
  readonly buffer: TextBuffer;
  readonly length: number;
  readonly label: string;
}) {
  const rowHeight = Math.round(LINE_HEIGHT * useAppearance((state) => state.scale));
  const style = { lineHeight: `${rowHeight}px` };
  return (
    <>
      {buffer.rowCount <= WHOLE.rows && length <= WHOLE.bytes ? (
        <pre className="output whole" style={style} role="group" aria-label={label} tabIndex={0}>
          {buffer.text()}
        </pre>
      ) : (
        <VirtualRows label={label} total={buffer.rowCount} rowHeight={rowHeight}>
          {({ first, count, offset }) => (
            <pre className="output" style={{ ...style, translate: `0 ${-offset}px` }}>
              {buffer
                .rows(first, count)
                .map((row) => (row.endsWith('\n') ? row : `${row}\n`))
                .join('')}
            </pre>
          )}
        </VirtualRows>
      )}
      {buffer.cut && (
        <p className="note warning">
          The page keeps {MAX_KEPT_BYTES / 2 ** 20} MB of output, and the rest is left out. The table has
          every tuple of a printed relation, and the command line has no limit.
        </p>
      )}
    </>
  );
}
