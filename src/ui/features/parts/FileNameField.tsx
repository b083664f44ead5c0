import { NameField } from '../../foundations/widgets/NameField';
import { renameFile } from '../../state/stores/file-actions';

/** Renames a file of the open workspace in place. */
export default function FileNameField({
  name,
  onDone,
}: {
  readonly name: string;
  readonly onDone: () => void;
}) {
  function rename(typed: string | undefined): void {
    onDone();
    if (typed) renameFile(name, typed);
  }
  return <NameField label="File name" name={name} onDone={rename} />;
}
