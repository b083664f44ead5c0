import type { Colour, Colouring } from './info';

export interface ColouredPiece {
  readonly text: string;
  readonly colour: Colour | undefined;
}

/** Cuts `text` into tokens and what lies between them. */
export function colourPieces(text: string, { keywords, regions, rules }: Colouring): ColouredPiece[] {
  const stickyRules = rules.map(([pattern, colour]) => ({
    pattern: new RegExp(pattern.source, 'my'),
    colour,
  }));

  function pieceAt(at: number): ColouredPiece {
    const region = regions.find(({ open }) => text.startsWith(open, at));
    if (region) {
      const close = text.indexOf(region.close, at + region.open.length);
      return {
        text: text.slice(at, close < 0 ? undefined : close + region.close.length),
        colour: region.colour,
      };
    }
    for (const { pattern, colour } of stickyRules) {
      pattern.lastIndex = at;
      const token = pattern.exec(text)?.[0];
      if (token)
        return { text: token, colour: isWord(colour) && keywords.includes(token) ? 'keyword' : colour };
    }
    return { text: String.fromCodePoint(text.codePointAt(at) ?? 0), colour: undefined };
  }

  const pieces: ColouredPiece[] = [];
  for (let at = 0; at < text.length; at += pieces[pieces.length - 1].text.length) pieces.push(pieceAt(at));
  return pieces;
}

/** Whether tokens of this colour may turn out to be keywords. */
export function isWord(colour: Colour): boolean {
  return colour === 'relation' || colour === 'identifier';
}
