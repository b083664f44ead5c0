import { ExternalLink } from 'lucide-react';
import { useEffect, useState } from 'react';
import { linkTo } from '../../../workspace/link';
import { unlessDropped } from '../../foundations/unless-dropped';
import { bareAddress } from '../../state/documents/navigation';
import { useWorkspace } from '../../state/stores/workspace';

/** Leads from the embedded view to the whole page, with the edits made so far. */
export default function OpenInPlayground() {
  const workspace = useWorkspace();
  const [href, setHref] = useState<string>();
  useEffect(
    () => unlessDropped(linkTo(bareAddress(), workspace), setHref, () => setHref(undefined)),
    [workspace],
  );
  return (
    <a className="button outlined" href={href} target="_blank" rel="noopener" aria-label="Open in playground">
      <ExternalLink aria-hidden />
      <span className="roomy">Open in playground</span>
    </a>
  );
}
