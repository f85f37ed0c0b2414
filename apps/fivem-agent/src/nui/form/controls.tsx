import type { CSSProperties, KeyboardEvent } from 'react';
import { t } from '../game';
import { Icon } from '../parts/icon';
import { type ControlProps, parseNumber } from './drafts';

const STEPS = [
  { by: -1, key: 'ArrowDown', icon: 'minus', label: 'quantity.less' },
  { by: 1, key: 'ArrowUp', icon: 'plus', label: 'quantity.more' },
] as const;

/** Numbers that the styles calculate with. */
const variables = (values: Record<`--${string}`, number>) => values as CSSProperties;

function typing(props: ControlProps<'text' | 'textarea' | 'number'>) {
  const { input, draft, onChange, attributes } = props;
  return {
    ...attributes,
    value: String(draft ?? ''),
    placeholder: input.placeholder,
    maxLength: input.type === 'number' ? undefined : input.maxLength,
    spellCheck: false,
    autoComplete: 'off',
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
}

export function TextBox(props: ControlProps<'text'>) {
  return (
    <label className="form-box">
      {props.input.icon && <Icon name={props.input.icon} />}
      <input {...typing(props)} />
    </label>
  );
}

/** An unseen copy of the text gives the box its height. */
export function TextArea(props: ControlProps<'textarea'>) {
  const { minRows, maxRows } = props.input;
  const rows = variables({ '--min-rows': minRows, '--max-rows': maxRows });
  return (
    <div className="form-box form-lines" style={rows} data-text={props.draft}>
      <textarea {...typing(props)} />
    </div>
  );
}

export function NumberBox(props: ControlProps<'number'>) {
  const { input, draft, onChange } = props;
  const { min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY } = input;

  function step(by: number): void {
    const from = parseNumber(draft);
    const to = Number(((typeof from === 'number' ? from : 0) + by).toFixed(10));
    onChange(Math.min(max, Math.max(min, to)));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const pressed = STEPS.find(({ key }) => key === event.key);
    if (!pressed) return;
    event.preventDefault();
    step(pressed.by);
  }

  return (
    <label className="form-box">
      {input.icon && <Icon name={input.icon} />}
      <input {...typing(props)} inputMode="decimal" onKeyDown={onKeyDown} />
      {STEPS.map(({ by, icon, label }) => (
        <BoxButton
          key={by}
          icon={icon}
          label={t(label)}
          isDisabled={input.isDisabled}
          onClick={() => step(by)}
        />
      ))}
    </label>
  );
}

export function Checkbox({ draft, onChange, attributes }: ControlProps<'checkbox'>) {
  return (
    <span className="form-check">
      <input
        {...attributes}
        type="checkbox"
        checked={draft === true}
        onChange={({ target }) => onChange(target.checked)}
      />
      <Icon name="check" />
    </span>
  );
}

export function Slider({ input, draft, onChange, attributes }: ControlProps<'slider'>) {
  const { min, max, step, marks = [] } = input;
  const at = (value: number) => variables({ '--at': (value - min) / (max - min || 1) });
  const shown = marks.filter(({ value }) => value >= min && value <= max);
  return (
    <div className="form-slider" data-labelled={shown.some(({ label }) => label)}>
      <input
        {...attributes}
        type="range"
        min={min}
        max={max}
        step={step}
        value={Number(draft)}
        style={at(Number(draft))}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      {shown.map(({ value, label }) => (
        <small key={value} style={at(value)}>
          <span>{label}</span>
        </small>
      ))}
    </div>
  );
}

type BoxButtonProps = { icon: string; label: string; isDisabled?: boolean; onClick(): void };

/** For the mouse. It leaves the focus in the box, where a key does the same. */
export function BoxButton({ icon, label, isDisabled, onClick }: BoxButtonProps) {
  return (
    <button
      type="button"
      tabIndex={-1}
      aria-label={label}
      disabled={isDisabled}
      onMouseDown={(event) => event.preventDefault()}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
