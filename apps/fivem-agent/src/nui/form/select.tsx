import type { FormChoice } from '@hotdrop/core/forms';
import { useCombobox } from 'downshift';
import { type KeyboardEvent, useState } from 'react';
import { t } from '../game';
import { Icon } from '../parts/icon';
import { BoxButton } from './controls';
import type { ControlProps } from './drafts';
import { useDropdown } from './use-dropdown';

const { InputBlur, InputKeyDownEnter, ItemClick } = useCombobox.stateChangeTypes;

/** So that "jose" finds "José". */
const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function matching(choices: FormChoice[], query: string): FormChoice[] {
  const words = plain(query).split(/\s+/);
  return choices.filter(({ label }) => words.every((word) => plain(label).includes(word)));
}

/** The page's own, since the game's browser does not draw the list of a `<select>`. */
export function Select(props: ControlProps<'select' | 'select-player'>) {
  const { input, draft, onChange, attributes } = props;
  const { choices, isMultiple = false, isSearchable, isDisabled } = input;
  const [query, setQuery] = useState('');
  const values = Array.isArray(draft) ? draft : [];
  const chosen = values.flatMap((value) => choices.find((each) => each.value === value) ?? []);
  const items = query ? matching(choices, query) : choices;
  const icon = input.icon || (input.type === 'select-player' ? 'user' : undefined);
  const remove = (value: string) => onChange(values.filter((each) => each !== value));

  // Called from the events themselves: downshift reports a choice from an effect, which a pending
  // mouse move can repeat or swallow.
  function choose({ value }: FormChoice): void {
    setQuery('');
    if (!isMultiple) onChange([value]);
    else if (values.includes(value)) remove(value);
    else onChange([...values, value]);
  }

  const list = useCombobox({
    items,
    inputId: attributes.id,
    inputValue: query,
    selectedItem: null,
    defaultHighlightedIndex: chosen[0] && !query ? choices.indexOf(chosen[0]) : 0,
    itemToString: () => '',
    onIsOpenChange: ({ isOpen }) => isOpen || setQuery(''),
    stateReducer(state, { type, changes }) {
      if (type === InputBlur) return { ...changes, selectedItem: state.selectedItem };
      if (changes.inputValue && changes.inputValue !== state.inputValue) {
        return { ...changes, highlightedIndex: 0 };
      }
      const isPicking = type === InputKeyDownEnter || type === ItemClick;
      if (!isMultiple || !isPicking || !changes.selectedItem) return changes;
      return { ...changes, isOpen: true, highlightedIndex: choices.indexOf(changes.selectedItem) };
    },
  });
  const { box, popup } = useDropdown(list.isOpen);

  function onKeyDown(event: KeyboardEvent): void {
    // It closes the list, and only the next one the form.
    if (event.key === 'Escape' && list.isOpen) event.stopPropagation();
    const highlighted = list.isOpen ? items[list.highlightedIndex] : undefined;
    if (event.key === 'Enter' && highlighted && !event.nativeEvent.isComposing) choose(highlighted);
    if (query) return;
    if (event.key === 'Backspace' || event.key === 'Delete') onChange(values.slice(0, -1));
    if (event.key !== ' ') return;
    event.preventDefault();
    if (highlighted) choose(highlighted);
    if (!list.isOpen || !isMultiple) list.toggleMenu();
  }

  return (
    <div ref={box} className="form-box form-select" data-open={list.isOpen}>
      {icon && (
        <label htmlFor={attributes.id} className="form-icon">
          <Icon name={icon} />
        </label>
      )}
      <div className="form-chosen">
        {isMultiple &&
          chosen.map(({ label, value }) => (
            <span key={value} className="form-chip">
              <span>{label}</span>
              <BoxButton
                icon="xmark"
                label={t('form.remove', { label })}
                isDisabled={isDisabled}
                onClick={() => remove(value)}
              />
            </span>
          ))}
        {!isMultiple && !query && <span className="form-value">{chosen[0]?.label}</span>}
        <input
          {...list.getInputProps({
            ...attributes,
            readOnly: !isSearchable,
            spellCheck: false,
            placeholder: chosen[0] ? undefined : input.placeholder || t('form.choose'),
            onChange: ({ currentTarget }) => setQuery(currentTarget.value),
            onKeyDown,
          })}
        />
      </div>
      {chosen[0] && !isMultiple && !isDisabled && !input.isRequired && (
        <BoxButton icon="xmark" label={t('form.clear')} onClick={() => onChange([])} />
      )}
      <button {...list.getToggleButtonProps({ disabled: isDisabled })} aria-label={t('form.list')}>
        <Icon name="chevron-down" />
      </button>
      <div
        {...list.getMenuProps({ ref: popup, 'aria-label': t('form.list') })}
        className="form-options"
        role="listbox"
        aria-multiselectable={isMultiple}
        tabIndex={-1}
        hidden={!list.isOpen}
        onMouseDown={(event) => event.preventDefault()}
      >
        {list.isOpen &&
          items.map((item, index) => (
            <div
              key={item.value}
              {...list.getItemProps({
                item,
                index,
                'aria-selected': values.includes(item.value),
                onClick: () => choose(item),
              })}
              data-highlighted={index === list.highlightedIndex}
            >
              <span className="words">{item.label}</span>
              {values.includes(item.value) && <Icon name="check" />}
            </div>
          ))}
        {items.length === 0 && <small>{t(query ? 'form.noMatch' : 'form.noChoices')}</small>}
      </div>
    </div>
  );
}
