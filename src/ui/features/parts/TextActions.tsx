import { Copy, Download } from 'lucide-react';
import type { TextBuffer } from '../../foundations/text-buffer';
import { Button } from '../../foundations/widgets/Button';
import { copyText } from '../../foundations/widgets/clipboard';
import { download } from '../../foundations/widgets/download';

export function TextActions({ buffer, name }: { readonly buffer: TextBuffer; readonly name: string }) {
  return (
    <>
      <Button icon={Copy} label={`Copy ${name}`} onClick={() => void copyText(buffer.text(), name)} />
      <Button icon={Download} label={`Download ${name}`} onClick={() => download(name, buffer.bytes)} />
    </>
  );
}
