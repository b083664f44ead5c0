import type { Subject } from '../../language/service';
import { services } from '../engine/editor-services';
import { notify } from '../state/notices';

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
