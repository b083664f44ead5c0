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

/** For files from a picker of folders, whose paths start with the folder's name. */
export function folderOfFiles(files: readonly File[]): { name: string; files: Map<string, File> } {
  const inside = (file: File): string => file.webkitRelativePath.replace(/^[^/]*\//, '');
  const wanted = files.filter((file) => !/(^|\/)(node_modules|\.git)\//.test(inside(file)));
  return {
    name: files[0]?.webkitRelativePath.split('/')[0] ?? 'folder',
    files: new Map(wanted.map((file) => [inside(file), file])),
  };
}
