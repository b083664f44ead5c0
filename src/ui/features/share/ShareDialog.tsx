import { embedded } from '../../../workspace/address';
import { linkTo } from '../../../workspace/link';
import { Dialog } from '../../foundations/widgets/Dialog';
import { downloadWorkspace } from '../../state/documents/downloads';
import { bareAddress } from '../../state/documents/navigation';
import { closeDialog } from '../../state/stores/panels';
import { useWorkspace } from '../../state/stores/workspace';
import { CopyField, LinkDetails } from './LinkDetails';

export default function ShareDialog() {
  const workspace = useWorkspace();
  return (
    <Dialog title="Share this workspace" onClose={closeDialog}>
      <LinkDetails
        makeLink={() => linkTo(bareAddress(), workspace)}
        onDownload={() => downloadWorkspace(workspace)}
      >
        {(link) => (
          <>
            <h3 className="section-title">Embed in a page</h3>
            <CopyField
              label="Embed code"
              text={`<iframe src="${embedded(link).replaceAll('&', '&amp;')}" title="Caiman" width="100%" height="480" style="border:1px solid #8884"></iframe>`}
            />
          </>
        )}
      </LinkDetails>
    </Dialog>
  );
}
