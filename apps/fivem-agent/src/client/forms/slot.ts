import { checkAnswers, type FormSubmission } from '@hotdrop/core/forms';
import type { FormAction, FormView } from '../../shared/form-view';
import type { Page } from '../nui/page';

export type FormHandlers = {
  /** The answers have been checked. The form stays open. */
  onSubmit(submission: FormSubmission): void;
  /** The player, a script or another form has closed it. Not called for `end`. */
  onCancel(): void;
};

export type OpenForm = {
  /** Draws or redraws it. Neither of these does anything once it has closed. */
  show(view: Omit<FormView, 'id'>): void;
  end(): void;
};

type Current = FormHandlers & { id: string; resource?: string };

/** The one form that can be open. A new one cancels the one before. */
export class FormSlot {
  private current: Current | undefined;
  private openings = 0;

  constructor(private readonly page: Page) {
    on('onResourceStop', (resource: string) => {
      if (resource === this.current?.resource) this.cancel();
    });
  }

  get openId(): string | undefined {
    return this.current?.id;
  }

  /** It closes when `resource` stops. */
  open(handlers: FormHandlers, resource?: string): OpenForm {
    this.cancel();
    const opened = { ...handlers, id: `form_${++this.openings}`, resource };
    this.current = opened;
    return {
      show: (view) => this.current === opened && this.draw(opened, view),
      end: () => this.current === opened && this.clear(),
    };
  }

  cancel(): void {
    const cancelled = this.current;
    this.clear();
    cancelled?.onCancel();
  }

  private clear(): void {
    this.current = undefined;
    this.page.show('form', null);
  }

  private draw({ id, onSubmit }: Current, view: FormView): void {
    const onAction = ({ id: answered, button, answers }: FormAction) => {
      // A second click can arrive when the next form has opened.
      if (answered !== id || !view.form.buttons[button]) return;
      const checked = checkAnswers(view.form, answers);
      if (checked.ok) onSubmit({ button, answers: checked.answers });
    };
    const showing = { takesFocus: true, onAction, onClose: () => this.cancel() };
    this.page.show('form', { ...view, id }, showing);
  }
}
