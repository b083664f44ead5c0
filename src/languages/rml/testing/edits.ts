import { Source } from '../../../text/source';

export const applyEdits = (text, edits) => new Source('', text).edited(edits);
