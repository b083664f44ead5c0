import { useState } from 'react';
import { encode } from 'uqr';

/** The most bytes that a QR code holds. */
export const QR_CAPACITY = 2953;

/** Black on white in either theme, as scanners expect. A click fills the screen with it. */
export function QrCode({ text }: { readonly text: string }) {
  const [large, setLarge] = useState(false);
  const { data, size } = encode(text, { ecc: 'L', border: 3 });
  const path = data
    .flatMap((row, y) => row.flatMap((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : [])))
    .join('');
  return (
    <button
      type="button"
      className={`qr ${large ? 'large' : ''}`}
      title={large ? 'Shrink' : 'Enlarge'}
      onClick={() => setLarge(!large)}
    >
      <svg
        viewBox={`0 0 ${size} ${size}`}
        role="img"
        aria-label="QR code of the link"
        shapeRendering="crispEdges"
      >
        <path d={path} />
      </svg>
    </button>
  );
}
