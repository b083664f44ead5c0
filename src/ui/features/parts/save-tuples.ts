import type { ExportedFile, ExportFormat } from '../../../views/export';
import { notifyFailure } from '../../foundations/notices';
import { copyText } from '../../foundations/widgets/clipboard';
import { download } from '../../foundations/widgets/download';

/** Downloads the file that the worker is making. Markdown goes to the clipboard. */
export function saveTuples(file: Promise<ExportedFile>, format: ExportFormat): void {
  file
    .then(async ({ name, content }) =>
      format === 'markdown'
        ? copyText(await content.text(), 'the table as Markdown')
        : download(`${name}.${format}`, content),
    )
    .catch((error: unknown) => notifyFailure('export', 'Nothing was exported.', error));
}
