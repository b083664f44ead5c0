import type { Subject } from '../../../seam/service';
import { notify } from '../../foundations/notices';
import { services } from './editor-services';

/** The file's text, formatted. Undefined, with a notice, if it cannot be. */
export async function formatted(subject: Subject): Promise<string | undefined> {
  const text = await services.format(subject);
  if (text === undefined)
    notify({
      topic: 'editor',
      tone: 'info',
      text: 'Mend the syntax errors first; then the program can be formatted.',
    });
  return text;
}
