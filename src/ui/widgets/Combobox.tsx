import { useId, useState, type ComponentProps } from 'react';

export interface Suggestion {
  readonly label: string;
  readonly detail?: string | undefined;
}

interface ComboboxProps<Item extends Suggestion> extends ComponentProps<'input'> {
  readonly suggestions: readonly Item[];
  readonly onChoose: (item: Item) => void;
  /** The key that takes the first suggestion while none is picked with the arrows. */
  readonly firstBy: 'Enter' | 'Tab';
  readonly above?: boolean;
}

/** A text field with a list of suggestions. Keys that the list does not use go to `onKeyDown`. */
export function Combobox<Item extends Suggestion>({
  suggestions,
  onChoose,
  firstBy,
  above = false,
  onKeyDown,
  onChange,
  ...input
}: ComboboxProps<Item>) {
  const id = useId();
  const [active, setActive] = useState(-1);
  const [closed, setClosed] = useState(true);
  const open = !closed && suggestions.length > 0;
  const choose = (item: Item): void => {
    setClosed(true);
    onChoose(item);
  };
  return (
    <div className="suggesting">
      <input
        {...input}
        role="combobox"
        aria-expanded={open}
        aria-controls={open ? id : undefined}
        aria-autocomplete="list"
        aria-activedescendant={open && active >= 0 ? `${id}-${active}` : undefined}
        autoComplete="off"
        spellCheck={false}
        onBlur={() => setClosed(true)}
        onChange={(event) => {
          setActive(-1);
          setClosed(false);
          onChange?.(event);
        }}
        onKeyDown={(event) => {
          const { key } = event;
          const taken = key === firstBy || (active >= 0 && (key === 'Enter' || key === 'Tab'));
          if (open && (key === 'ArrowDown' || key === 'ArrowUp')) {
            setActive(
              key === 'ArrowDown'
                ? (active + 1) % suggestions.length
                : (active <= 0 ? suggestions.length : active) - 1,
            );
          } else if (open && taken) {
            choose(suggestions.at(Math.max(0, active)) ?? suggestions[0]);
          } else {
            if (key === 'Escape' || key === 'Enter') setClosed(true);
            return onKeyDown?.(event);
          }
          event.preventDefault();
        }}
      />
      {open && (
        <ul
          id={id}
          className={`menu suggestions ${above ? 'above' : ''}`}
          role="listbox"
          aria-label="Suggestions"
        >
          {suggestions.map((item, i) => (
            <li
              key={i}
              id={`${id}-${i}`}
              className="menu-item"
              role="option"
              aria-selected={i === active}
              data-highlighted={i === active || undefined}
              onMouseDown={(event) => {
                event.preventDefault();
                choose(item);
              }}
            >
              <span className="clipped">{item.label}</span>
              {item.detail && <span className="muted clipped">{item.detail}</span>}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
