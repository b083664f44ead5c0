import { useCombobox, type UseComboboxProps } from 'downshift';
import { useState, type ComponentProps, type KeyboardEvent } from 'react';

export interface Suggestion {
  readonly label: string;
  readonly detail?: string | undefined;
}

interface ComboboxProps<Item extends Suggestion> extends ComponentProps<'input'> {
  readonly value: string;
  readonly suggestions: readonly Item[];
  readonly onChoose: (item: Item) => void;
  /** The key that takes the first suggestion while none is picked with the arrows. */
  readonly firstBy: 'Enter' | 'Tab';
  readonly above?: boolean;
}

const { InputBlur, InputChange, InputClick } = useCombobox.stateChangeTypes;

/** A text field with a list of suggestions, which opens as the person types. Keys that it does not use go to `onKeyDown`. */
export function Combobox<Item extends Suggestion>({
  suggestions,
  onChoose,
  firstBy,
  above = false,
  onKeyDown,
  ...input
}: ComboboxProps<Item>) {
  const [isWanted, setWanted] = useState(false);
  const isOpen = isWanted && suggestions.length > 0;

  const stateReducer: UseComboboxProps<Item>['stateReducer'] = (state, { type, changes }) => {
    if (type === InputClick) return state;
    return type === InputBlur ? { ...changes, selectedItem: null } : changes;
  };
  // The text belongs to the caller, and a choice is an event: nothing stays selected.
  const { getInputProps, getMenuProps, getItemProps, highlightedIndex, selectItem } = useCombobox({
    items: [...suggestions],
    itemToString: (item) => item?.label ?? '',
    inputValue: input.value,
    selectedItem: null,
    isOpen,
    stateReducer,
    onStateChange({ type, isOpen: opens, selectedItem }) {
      if (type === InputChange) setWanted(true);
      if (type === InputBlur || opens === false || selectedItem) setWanted(false);
      if (selectedItem) onChoose(selectedItem);
    },
  });

  function handleKey(event: KeyboardEvent<HTMLInputElement>): void {
    const { key } = event;
    if (isOpen && (key === 'ArrowDown' || key === 'ArrowUp' || key === 'Escape')) return;
    Object.assign(event.nativeEvent, { preventDownshiftDefault: true });
    const takesSuggestion = key === firstBy || (highlightedIndex >= 0 && (key === 'Enter' || key === 'Tab'));
    if (isOpen && takesSuggestion && !event.nativeEvent.isComposing) {
      event.preventDefault();
      selectItem(suggestions.at(Math.max(0, highlightedIndex)) ?? suggestions[0]);
      return;
    }
    if (key === 'Enter' || key === 'Escape') setWanted(false);
    onKeyDown?.(event);
  }

  return (
    <div className="combobox">
      <input {...getInputProps({ ...input, spellCheck: false, onKeyDown: handleKey })} />
      <ul
        {...getMenuProps({ 'aria-label': 'Suggestions' })}
        className={`menu suggestions ${above ? 'above' : ''}`}
        hidden={!isOpen}
      >
        {isOpen &&
          suggestions.map((item, index) => (
            <li
              key={index}
              {...getItemProps({ item, index })}
              className="menu-item"
              data-highlighted={index === highlightedIndex || undefined}
            >
              <span className="clipped">{item.label}</span>
              {item.detail && <span className="muted clipped">{item.detail}</span>}
            </li>
          ))}
      </ul>
    </div>
  );
}
