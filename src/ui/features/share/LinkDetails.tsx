import { Check, Copy, Download } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { grouped } from '../../../text/words';
import { SAFE_LINK_LENGTH } from '../../../workspace/link';
import { messageOf } from '../../foundations/notices';
import { Button } from '../../foundations/widgets/Button';
import { writeClipboard } from '../../foundations/widgets/clipboard';
import { QR_CAPACITY, QrCode } from './QrCode';

/** Browsers refuse longer addresses. */
const MAX_LINK_LENGTH = 1_000_000;

interface LinkDetailsProps {
  readonly makeLink: () => Promise<string>;
  readonly onDownload: () => void;
  readonly children: (link: string) => ReactNode;
}

/** Makes a link once, copies it, and shows what can be done with it. */
export function LinkDetails({ makeLink, onDownload, children }: LinkDetailsProps) {
  const [make] = useState(() => makeLink);
  const [{ link, copied, refusal }, setState] = useState<{
    link?: string;
    copied?: boolean;
    refusal?: string;
  }>({});
  useEffect(() => {
    make()
      .then(async (link) => {
        if (link.length > MAX_LINK_LENGTH)
          throw new Error(`It would have ${grouped(link.length)} characters, more than browsers take.`);
        setState({ link, copied: await writeClipboard(link) });
      })
      .catch((error: unknown) =>
        setState({ refusal: `This is too large for a link. ${messageOf(error)} Send the file instead.` }),
      );
  }, [make]);

  const long = link !== undefined && link.length > SAFE_LINK_LENGTH;
  return (
    <div className="share">
      <div className="share-text">
        {link && (
          <>
            <p role="status">
              <strong>{copied ? 'Link copied.' : 'Copy this link.'}</strong> It has {grouped(link.length)}{' '}
              characters and holds everything: nothing is uploaded.
            </p>
            <CopyField label="Link" text={link} />
          </>
        )}
        {(long || refusal) && (
          <p className="callout warning" role="alert">
            {refusal ??
              `Chat and mail tools may cut links above ${grouped(SAFE_LINK_LENGTH)} characters. The file is safer.`}
          </p>
        )}
        {link && children(link)}
        <div className="button-row">
          <Button tone={long || refusal ? 'primary' : 'outlined'} icon={Download} onClick={onDownload}>
            Download as a file
          </Button>
        </div>
      </div>
      {link && new TextEncoder().encode(link).length <= QR_CAPACITY && <QrCode text={link} />}
    </div>
  );
}

export function CopyField({ label, text }: { readonly label: string; readonly text: string }) {
  const [copied, setCopied] = useState(false);
  return (
    <div className="button-row unwrapped">
      <input
        className="field code"
        aria-label={label}
        readOnly
        value={text}
        onFocus={(event) => event.target.select()}
      />
      <Button
        tone="outlined"
        icon={copied ? Check : Copy}
        label={`Copy ${label.toLowerCase()}`}
        onClick={() => void writeClipboard(text).then(setCopied)}
      />
    </div>
  );
}
