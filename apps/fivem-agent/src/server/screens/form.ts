import { documentId, jsonEquals, revisionOf } from '@hotdrop/core/content';
import {
  type AcceptedForm,
  buttonPath,
  formFor,
  formKind,
  MAX_SUBMISSION_CHARACTERS,
  type PartTest,
  type StaffForm,
  shownForm,
  submitForm,
} from '@hotdrop/core/forms';
import { t } from '../../shared/locale';
import { denial } from '../actions/wording';
import { RateLimit } from '../runtime/rate-limit';
import type { Task } from '../runtime/task';
import type { Answer, Screen } from './screen';
import { runChoice, type StaffScreenContext, testConditions } from './staff-made';

const KEPT = { intervalMs: 10_000, burst: 10 };
/** By character, and across forms: what is kept waits in the KVP while the dashboard is away. */
const keptRate = new RateLimit<string>(KEPT.intervalMs, KEPT.burst);

export function formScreen(context: StaffScreenContext, key: string): Screen {
  const { agent, character } = context;
  const { content, framework, journal } = agent;
  const document = { kind: formKind.name, key };
  const current = () => content.get(formKind, key)?.data;
  const isMet: PartTest = (conditions, path) =>
    testConditions(context, document, conditions, path).ok;

  function offered(): StaffForm | undefined {
    const form = current();
    return form && formFor(form, isMet);
  }

  function isCurrent(form: StaffForm, { named }: AcceptedForm): boolean {
    const terms = (each?: StaffForm) => each && [each.conditions, each.inputs, each.buttons];
    // A server id that has passed to somebody else during a progress bar must not be acted on.
    const areStillHere = named.every(
      ({ characterId, source }) => framework.bySource(source)?.characterId === characterId,
    );
    return areStillHere && jsonEquals(terms(current()), terms(form));
  }

  function keep(form: StaffForm, { button, answers }: AcceptedForm): void {
    const { characterId, name: characterName } = character;
    const labels = { formLabel: form.label, button: button.label, characterName };
    journal.commit([], { submission: { form: key, characterId, ...labels, answers } });
  }

  function* submit(given: { button: number; answers: unknown }): Task<Answer> {
    const form = current();
    const submitter = { owner: documentId(document), isMet, players: framework.online() };
    const outcome = form && submitForm(form, given, submitter);
    if (!form || !outcome) return denial('refusal.gone');
    if (!outcome.ok) {
      const { reason, limit = 0 } = outcome.problem;
      const problem = t(`form.problem.${reason}`, { limit });
      return denial('refusal.answer', { label: outcome.label, problem });
    }
    const isTooLong = JSON.stringify(outcome.answers).length > MAX_SUBMISSION_CHARACTERS;
    if (isTooLong) return denial('refusal.answersTooLong');
    const isTooSoon = form.keepsSubmissions && !keptRate.allows(character.characterId);
    if (isTooSoon) return denial('refusal.tooManyForms');

    const result = yield* runChoice(context, {
      conditions: outcome.conditions,
      actions: outcome.actions,
      document,
      path: buttonPath(outcome.button),
      keepOpen: false,
      isCurrent: () => isCurrent(form, outcome),
      onSettled: () => form.keepsSubmissions && keep(form, outcome),
    });
    if (result.ok) {
      emit('hotdrop:formSubmitted', character.source, key, outcome.values, outcome.button.label);
    }
    return result;
  }

  return {
    // A request names its button by its place among those that the player sees.
    revision() {
      const form = offered();
      return revisionOf(form && [form.inputs, form.buttons]);
    },

    view() {
      const form = offered();
      if (!form || form.buttons.length === 0) return undefined;
      return { type: 'form', key, form: shownForm(form, framework.online()) };
    },

    handle: (request) => (request.type === 'submit' ? submit(request) : undefined),
  };
}
