import type { AnswerProblem, FormInput } from '@hotdrop/core/forms';
import { useId } from 'react';
import { t } from '../game';
import { Checkbox, NumberBox, Slider, TextArea, TextBox } from './controls';
import type { ControlProps, Draft } from './drafts';
import { Select } from './select';

type Props = {
  input: FormInput;
  draft: Draft;
  problem: AnswerProblem | undefined;
  onChange(draft: Draft): void;
};

function Control({ input, ...props }: ControlProps<FormInput['type']>) {
  switch (input.type) {
    case 'text':
      return <TextBox input={input} {...props} />;
    case 'textarea':
      return <TextArea input={input} {...props} />;
    case 'number':
      return <NumberBox input={input} {...props} />;
    case 'select':
    case 'select-player':
      return <Select input={input} {...props} />;
    case 'checkbox':
      return <Checkbox input={input} {...props} />;
    case 'slider':
      return <Slider input={input} {...props} />;
  }
}

/** At the far end of the label's line. */
function Aside({ input, draft }: Pick<Props, 'input' | 'draft'>) {
  if (input.type === 'slider') return <b>{draft}</b>;
  if (input.type === 'number' && input.min !== undefined && input.max !== undefined) {
    return <small>{t('form.range', { min: input.min, max: input.max })}</small>;
  }
  if (input.type !== 'textarea' || !input.maxLength) return null;
  const length = String(draft ?? '').length;
  return <small>{t('form.length', { length, limit: input.maxLength })}</small>;
}

export function Field({ input, draft, problem, onChange }: Props) {
  const id = useId();
  const attributes = {
    id,
    disabled: input.isDisabled,
    'aria-label': input.label || input.name,
    'aria-invalid': problem !== undefined,
    'aria-required': input.isRequired,
    'aria-describedby': `${id}-help ${id}-problem`,
  };
  return (
    <div
      className="form-field"
      data-type={input.type}
      data-disabled={input.isDisabled}
      data-invalid={problem !== undefined}
    >
      <div className="form-heading">
        <label htmlFor={id} className="words">
          {input.label && <span data-required={input.isRequired}>{input.label}</span>}
          {input.description && <small id={`${id}-help`}>{input.description}</small>}
        </label>
        <Aside input={input} draft={draft} />
      </div>
      <Control input={input} draft={draft} onChange={onChange} attributes={attributes} />
      {problem && (
        <p id={`${id}-problem`} role="alert" className="form-problem">
          {t(`form.problem.${problem.reason}`, { limit: problem.limit ?? '' })}
        </p>
      )}
    </div>
  );
}
