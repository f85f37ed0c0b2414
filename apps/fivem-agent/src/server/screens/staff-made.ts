import type { Condition, Interaction } from '@hotdrop/core/actions';
import { type DocumentRef, documentId } from '@hotdrop/core/content';
import { conditionsAt } from '@hotdrop/core/menus';
import type { Admission, Origin } from '../actions/effects';
import { denial } from '../actions/wording';
import type { PortResult } from '../ports/results';
import type { Task } from '../runtime/task';
import type { Answer, ScreenContext } from './screen';

/** What a menu, a radial menu or a form has beside any screen's context. */
export type StaffScreenContext = ScreenContext & {
  /** What opened it. */
  origin: Origin & { firstAdmission: Admission };
  close(): void;
};

export type StaffChoice = Interaction & {
  document: DocumentRef;
  /** Names the entry or the button within the document. */
  path: string[];
  keepOpen: boolean;
  /** Whether it is still published as it was. Asked throughout a progress bar. */
  isCurrent(): boolean;
  onSettled?(): void;
};

/** Tests the conditions of a document, or of the part of it at `path`. */
export function testConditions(
  {
    gameplay,
    character,
    origin,
  }: Pick<ScreenContext, 'gameplay' | 'character'> & { origin: Origin },
  document: DocumentRef,
  conditions: Condition[],
  path: string[] = [],
): PortResult {
  const subject = documentId(document);
  const placed = conditionsAt(subject, path, conditions);
  return gameplay.checks.test(character, placed, { subject, npc: origin.npc });
}

/** A choice that is refused leaves the screen open. Any other closes it before its first bar. */
export function* runChoice(context: StaffScreenContext, choice: StaffChoice): Task<Answer> {
  const { agent, gameplay, character, origin } = context;
  const { document, path, keepOpen, conditions, actions } = choice;
  const { netId, isUnseen, isDistrusted, npc, firstAdmission } = origin;
  if (gameplay.interactions.isBusy(character)) return denial('refusal.busy');

  const result = yield* gameplay.interactions.run(character, {
    conditions,
    actions,
    subject: [documentId(document), ...path].join('/'),
    cause: 'action',
    by: documentId(document).slice(0, 200),
    netId,
    isUnseen,
    isDistrusted,
    npc,
    firstAdmission,
    admission: () => (choice.isCurrent() ? firstAdmission() : denial('refusal.gone')),
    onSettled: choice.onSettled,
    onStart: keepOpen ? undefined : context.close,
  });
  const isStillOpen = context.admission().ok;
  if (!result.ok && !isStillOpen) agent.framework.notify(character.source, result.message, 'error');
  return result;
}
