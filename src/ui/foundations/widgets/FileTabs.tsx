interface FileTabsProps {
  readonly label: string;
  readonly files: readonly { readonly name: string; readonly title?: string }[];
  readonly current: string | undefined;
  readonly onChoose: (name: string) => void;
}

export function FileTabs({ label, files, current, onChoose }: FileTabsProps) {
  return (
    <div className="tabs" role="group" aria-label={label}>
      {files.map(({ name, title = name }) => (
        <button key={name} type="button" aria-current={name === current} onClick={() => onChoose(name)}>
          {title}
        </button>
      ))}
    </div>
  );
}
