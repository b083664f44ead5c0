// Which place in the main file is pictured: the cursor's, or that of the rule which was pointed at since.

import { create } from 'zustand';
import type { Cursor } from '../../language/inspector';
import { useInspection } from '../state/inspection';
import { onOpening, useWorkspace } from '../state/workspace';

export const usePictured = create<{ readonly at: Cursor | undefined }>(() => ({
  at: useInspection.getState().cursor,
}));

useInspection.subscribe(({ cursor }, before) => {
  const isInChecks = cursor && cursor.file !== useWorkspace.getState().program[0].name;
  if (cursor !== before.cursor && !isInChecks) usePictured.setState({ at: cursor });
});

onOpening(() => usePictured.setState({ at: undefined }));
