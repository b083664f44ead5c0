// Which place in the main file is pictured: the cursor's, or that of the rule which was pointed at since.

import type { Cursor } from '../../../seam/inspector';
import { workspaceStore } from '../../foundations/lifetimes';
import { useInspection } from '../../state/stores/inspection';
import { useWorkspace } from '../../state/stores/workspace';

export const usePictured = workspaceStore<{ readonly at: Cursor | undefined }>(() => ({ at: undefined }));

// This module loads late, when the cursor may have moved already.
usePictured.setState({ at: useInspection.getState().cursor });

useInspection.subscribe(({ cursor }, before) => {
  const isInChecks = cursor && cursor.file !== useWorkspace.getState().program[0].name;
  if (cursor !== before.cursor && !isInChecks) usePictured.setState({ at: cursor });
});
