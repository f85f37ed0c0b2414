import type { ContentChange } from '@hotdrop/core/recovery';
import { Notice } from '../../ui/notice';
import { exposedBy } from './exposure';
import { useEvents } from './use-events';
import { describeRefs } from './wording';

/** Says when a publish lets out what only an event should show. It takes no room otherwise. */
export function ExposureWarning({ changes }: { changes: ContentChange[] }) {
  const exposed = exposedBy(changes, useEvents());
  if (exposed.length === 0) return null;
  return (
    <Notice tone="warning">
      Once this is published, {describeRefs(exposed)} will be in the game at all times, since no
      published event will be showing {exposed.length === 1 ? 'it' : 'them'}. A disabled event keeps
      what it shows hidden.
    </Notice>
  );
}
