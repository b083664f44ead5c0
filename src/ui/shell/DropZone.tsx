import { useEffect, useState } from 'react';
import { withOpening } from '../features/opening/open-lazily';

/** Takes files that are dropped anywhere on the page. */
export function DropZone() {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const controller = new AbortController();
    const listen = (
      type: 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent, files: DataTransfer) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        event.stopPropagation();
        handle(event, event.dataTransfer);
      };
      addEventListener(type, listener, { capture: true, signal: controller.signal });
    };
    listen('dragover', () => setOver(true));
    listen('dragleave', (event) => !event.relatedTarget && setOver(false));
    listen('drop', (_, dropped) => {
      setOver(false);
      // The items can be read only during the event.
      const items = [...dropped.items].map((item) => ({
        entry: item.webkitGetAsEntry(),
        file: item.getAsFile(),
      }));
      withOpening(({ openDropped }) => openDropped(items));
    });
    return () => controller.abort();
  }, []);
  return over && <div className="drop-zone">Drop data, a program, a workspace, a folder or answers</div>;
}
