/** Shows the browser's file picker. Nothing is called if the person cancels. */
export function pickFiles(onPicked: (files: File[]) => void, folder = false): void {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    multiple: true,
    webkitdirectory: folder,
  });
  input.addEventListener('change', () => onPicked([...(input.files ?? [])]));
  input.click();
}
