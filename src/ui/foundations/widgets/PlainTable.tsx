import type { ReactNode } from 'react';
import { shorten } from '../../../text/source';
import { blankLook } from './blank';

const MOST_CHARACTERS = 200;

interface PlainTableProps {
  readonly label: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** Stands under the last row. */
  readonly children?: ReactNode;
}

/** A few rows that are all at hand. */
export function PlainTable({ label, columns, rows, children }: PlainTableProps) {
  return (
    <div className="scrolled" tabIndex={0} role="group" aria-label={label}>
      <table className="rows plain">
        <thead>
          <tr>
            {columns.map((name, i) => (
              <th key={i}>{name}</th>
            ))}
            <td className="filler" />
          </tr>
        </thead>
        <tbody>
          {rows.map((row, rank) => (
            <tr key={rank}>
              {row.map((value, i) => (
                <td key={i} {...blankLook(value)}>
                  {shorten(value, MOST_CHARACTERS)}
                </td>
              ))}
              <td className="filler" />
            </tr>
          ))}
        </tbody>
      </table>
      {children}
    </div>
  );
}
