import { type MenuEntry, type MenuInput, rangeDecimals } from '@hotdrop/core/menus';
import type { MouseEvent, ReactNode } from 'react';
import { t } from '../game';
import { Icon } from '../parts/icon';

type Props<Type extends MenuEntry['type'] = MenuEntry['type']> = {
  entry: Extract<MenuEntry, { type: Type }>;
  /** Points at the entry first. */
  work(input: MenuInput): void;
};

/** A click on a control is not one on its row. */
const keepClick = (event: MouseEvent) => event.stopPropagation();

type ButtonProps = { icon: string; label: string; onClick(): void };

export function IconButton({ icon, label, onClick }: ButtonProps) {
  return (
    <button
      type="button"
      className="menu-button"
      tabIndex={-1}
      aria-label={label}
      // The text box keeps the focus.
      onMouseDown={(event) => event.preventDefault()}
      onClick={(event) => {
        keepClick(event);
        onClick();
      }}
    >
      <Icon name={icon} />
    </button>
  );
}

function Stepper({ work, children }: Pick<Props, 'work'> & { children: ReactNode }) {
  return (
    <div className="menu-stepper">
      <IconButton
        icon="chevron-left"
        label={t('menu.previous')}
        onClick={() => work({ type: 'adjust', by: -1 })}
      />
      <output>{children}</output>
      <IconButton
        icon="chevron-right"
        label={t('menu.next')}
        onClick={() => work({ type: 'adjust', by: 1 })}
      />
    </div>
  );
}

/** What stands at the end of a row. */
export function RowEnd({ entry, work }: Props) {
  switch (entry.type) {
    case 'checkbox':
      return <span className="menu-tick">{entry.value && <Icon name="check" />}</span>;
    case 'list':
      return <Stepper work={work}>{entry.choices[entry.value]?.label}</Stepper>;
    case 'range':
      return <Stepper work={work}>{entry.value.toFixed(rangeDecimals(entry))}</Stepper>;
    default:
      return entry.type === 'submenu' || entry.opensMenu ? <Icon name="chevron-right" /> : null;
  }
}

export function Slider({ entry, work }: Props<'range'>) {
  const { label, value, min, max, step, state } = entry;
  const share = max > min ? (value - min) / (max - min) : 1;
  return (
    <input
      type="range"
      className="menu-slider"
      tabIndex={-1}
      aria-label={label}
      disabled={state !== undefined}
      min={min}
      max={max}
      step={step}
      value={value}
      style={{ backgroundSize: `${share * 100}% 0.25rem, 100% 0.25rem` }}
      onClick={keepClick}
      onChange={({ target }) => work({ type: 'set', value: target.valueAsNumber })}
    />
  );
}

export function TextBox({ entry, work }: Props<'text'>) {
  return (
    <div className="menu-box">
      <input
        type="text"
        tabIndex={-1}
        aria-label={entry.label}
        spellCheck={false}
        disabled={entry.state !== undefined}
        placeholder={entry.placeholder}
        maxLength={entry.maxLength}
        value={entry.value}
        onChange={({ target }) => work({ type: 'set', value: target.value })}
      />
      <IconButton
        icon="arrow-right"
        label={t('menu.confirm')}
        onClick={() => work({ type: 'choose' })}
      />
    </div>
  );
}
