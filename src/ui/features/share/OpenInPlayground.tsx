import { ExternalLink } from 'lucide-react';
import { useEffect, useState } from 'react';
import { linkTo } from '../../../workspace/link';
import { bareAddress } from '../../state/documents/navigation';
import { useWorkspace } from '../../state/stores/workspace';

/** Leads from the embedded view to the whole page, with the edits made so far. */
export default function OpenInPlayground() {
  const workspace = useWorkspace();
  const [href, setHref] = useState<string>();
  useEffect(() => {
    let current = true;
    linkTo(bareAddress(), workspace).then(
      (link) => current && setHref(link),
      () => setHref(undefined),
    );
    return () => {
      current = false;
    };
  }, [workspace]);
  return (
    <a className="button outlined" href={href} target="_blank" rel="noopener" aria-label="Open in playground">
      <ExternalLink aria-hidden />
      <span className="roomy">Open in playground</span>
    </a>
  );
}
