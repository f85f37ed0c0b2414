import type { Form, FormSubmission } from '@hotdrop/core/forms';
import type { OpenScreen } from '@hotdrop/core/screens';

export type FormView = {
  form: Form;
  /** What was typed is kept while this stays the same. A preview has none, and takes no focus. */
  id?: string;
  notice?: OpenScreen['notice'];
};

export type FormAction = FormSubmission & Pick<FormView, 'id'>;

/** A client keeps the list of players this long, and the server lets it ask this often. */
export const PLAYER_LIST_INTERVAL_MS = 2000;
