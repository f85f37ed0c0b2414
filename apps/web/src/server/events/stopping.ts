import { parseKnownFields } from '@hotdrop/core/content';
import { currentRun, LIVE_EVENT, liveEventKind } from '@hotdrop/core/events';
import type { Actor } from '../auth/actor';
import { editContent } from '../content/edit';
import { createRelease } from '../content/releases';
import { UserError } from '../errors';
import type { Services } from '../services';

/** Ends the run that is under way, as a release that changes nothing else. */
export function stopEvent(services: Services, actor: Actor, key: string, now: number) {
  const ref = { kind: LIVE_EVENT, key };
  return editContent(services, actor, async (edit) => {
    await edit.load([ref]);
    const { published, draft } = edit.row(ref);
    const event = parseKnownFields(liveEventKind, published);
    if (!event.ok || !currentRun(event.data, now)) {
      throw new UserError('refused', 'That event is not running.');
    }
    const stopped = { ...ref, data: { ...published, stoppedAt: now } };
    // An event that does harm cannot wait for a second person.
    const details = { note: `Stop of ${event.data.label}`, skipsReview: true };
    const { release } = await createRelease(edit, [stopped], details);
    // Publishing an older draft must not start it again.
    if (draft) edit.followInDraft({ ...ref, data: { ...draft, stoppedAt: now } }, 'draft.save');
    return { release };
  });
}
