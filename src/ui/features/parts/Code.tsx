import { colourPieces } from '../../../seam/colouring';
import type { Colour, LanguageInfo } from '../../../seam/info';

/** The palette's variable for each kind of token that is not plain text. */
const VARIABLES: Partial<Record<Colour, string>> = {
  comment: '--comment',
  string: '--string',
  number: '--string',
  keyword: '--keyword',
  operator: '--keyword',
  relation: '--relation',
};

/** A piece of program in the editor's colours. */
export function Code({ text, language }: { readonly text: string; readonly language: LanguageInfo }) {
  return (
    <code>
      {colourPieces(text, language.colouring).map((piece, i) => {
        const variable = piece.colour && VARIABLES[piece.colour];
        return variable ? (
          <span key={i} style={{ color: `var(${variable})` }}>
            {piece.text}
          </span>
        ) : (
          piece.text
        );
      })}
    </code>
  );
}
