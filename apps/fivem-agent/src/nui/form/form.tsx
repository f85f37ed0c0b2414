import { checkAnswers } from '@hotdrop/core/forms';
import { type KeyboardEvent, type MouseEvent, useEffect, useRef, useState } from 'react';
import { post, t } from '../game';
import type { LayerProps } from '../layers/layer';
import { Icon } from '../parts/icon';
import { Buttons } from './buttons';
import { useDrafts } from './drafts';
import { Field } from './field';

const TAB_STOPS = ':is(input, textarea, button):enabled:not([tabindex="-1"])';

const cancel = () => void post('escape', {});

/** Beyond the last control, the game's browser would move on to another resource's page. */
function keepTabInside(event: KeyboardEvent<HTMLElement>): void {
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>(TAB_STOPS)];
  if (event.shiftKey) stops.reverse();
  if (event.target !== stops.at(-1) && event.target !== event.currentTarget) return;
  event.preventDefault();
  stops[0]?.focus();
}

/** Whether Enter has no other meaning where it was pressed. */
function isForForm({ target, ctrlKey, defaultPrevented, nativeEvent }: KeyboardEvent): boolean {
  if (defaultPrevented || nativeEvent.isComposing) return false;
  return ctrlKey || !(target instanceof HTMLButtonElement || target instanceof HTMLTextAreaElement);
}

function Dialog({ view: { form, id, notice }, act }: LayerProps<'form'>) {
  const dialog = useRef<HTMLElement>(null);
  const drafts = useDrafts();
  const [refusals, setRefusals] = useState(0);
  const checked = checkAnswers(form, drafts.answersTo(form));
  const problems = refusals > 0 && !checked.ok ? checked.problems : undefined;
  const focus = (selector: string) => dialog.current?.querySelector<HTMLElement>(selector)?.focus();

  // biome-ignore lint/correctness/useExhaustiveDependencies: an update can remove the focused input
  useEffect(() => {
    if (!id || dialog.current?.contains(document.activeElement)) return;
    focus('.form-buttons [data-first="true"]');
    focus(`.form-fields ${TAB_STOPS}`);
  }, [id, form]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: once for each refusal
  useEffect(() => focus('[aria-invalid="true"]'), [refusals]);

  function submit(button: number): void {
    if (checked.ok) act({ id, button, answers: checked.answers });
    else setRefusals(refusals + 1);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key === 'Tab' && id) keepTabInside(event);
    if (event.key !== 'Enter') return;
    const isSubmitting = isForForm(event);
    if (isSubmitting || event.repeat) event.preventDefault();
    // The Enter that opened the form may still be down.
    if (isSubmitting && !event.repeat) submit(0);
  }

  function onBackdrop(event: MouseEvent): void {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    // An open list goes first, by losing the focus.
    if (dialog.current?.querySelector('[aria-expanded="true"]')) dialog.current.focus();
    // Never the rest of the double click that opened the form.
    else if (form.closesOnBackdrop && event.detail < 2) cancel();
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Escape does the same
    <div className="backdrop" onMouseDown={onBackdrop}>
      <section
        ref={dialog}
        className="window form"
        role="dialog"
        aria-modal
        aria-label={form.title}
        tabIndex={-1}
        style={{ width: form.width }}
        onKeyDown={onKeyDown}
      >
        <header>
          {form.icon && <Icon name={form.icon} />}
          <div className="words">
            <h1>{form.title}</h1>
          </div>
          <kbd className="hint">{t('keys.close')}</kbd>
        </header>
        <div className="form-fields">
          {form.description && <p className="form-description">{form.description}</p>}
          {form.inputs.map((input) => (
            <Field
              key={input.name}
              input={input}
              draft={drafts.of(input)}
              problem={problems?.get(input.name)}
              onChange={(draft) => drafts.set(input, draft)}
            />
          ))}
        </div>
        <footer>
          <p role="status" className="notice" data-tone={notice?.tone}>
            {notice && <Icon name={notice.tone === 'error' ? 'circle-xmark' : 'circle-check'} />}
            {notice?.text}
          </p>
          <Buttons form={form} onSubmit={submit} onCancel={cancel} />
        </footer>
      </section>
    </div>
  );
}

export function FormLayer(props: LayerProps<'form'>) {
  return <Dialog key={props.view.id} {...props} />;
}
