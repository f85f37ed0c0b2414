import { type DocumentRef, documentId } from '@hotdrop/core/content';
import { currentRun, type EventChange, reachOf, shownBy } from '@hotdrop/core/events';
import type { ReactNode } from 'react';
import { Link } from '../../ui/leave-guard';
import { Notice } from '../../ui/notice';
import { useNow } from '../../ui/time';
import { CLOCK_MS } from './timing';
import { type EventVersions, eventHref, useEvents } from './use-events';
import { formatTime, summariseChange } from './wording';

function reaches(change: EventChange, ref: DocumentRef): boolean {
  const { kind, keys } = reachOf(change);
  return kind === ref.kind && (keys.length === 0 || keys.includes(ref.key));
}

function noteOf(event: EventVersions, ref: DocumentRef, now: number): ReactNode {
  const { key, title, published, working } = event;
  const name = (
    <Link href={eventHref(key)} className="font-medium underline">
      {title}
    </Link>
  );
  const shows = (version: typeof working) =>
    shownBy(version).map(documentId).includes(documentId(ref));
  const run = published && currentRun(published, now);
  const changes = (run && published.changes.filter((each) => reaches(each, ref))) || [];
  const edits = changes.filter(({ type }) => type !== 'show').map((each) => summariseChange(each));
  const sentences =
    edits.length > 0 && ` ${edits.join('. ')}. That is laid over what you see here.`;

  if (shows(published)) {
    const state = run ? `That is now, until ${formatTime(run.end)}.` : 'It is not in the game now.';
    return (
      <>
        This exists only while {name} runs. {state}
        {sentences}
      </>
    );
  }
  if (run && sentences) {
    return (
      <>
        {name} runs until {formatTime(run.end)}.{sentences}
      </>
    );
  }
  if (!shows(working)) return undefined;
  return (
    <>This is meant to exist only while {name} runs. That is a draft: publish them together.</>
  );
}

/** What live events do to a document. It takes no room if they do nothing. */
export function EventNotes({ document }: { document: DocumentRef }) {
  const now = useNow(CLOCK_MS);
  return useEvents().map((event) => {
    const note = noteOf(event, document, now);
    return (
      note && (
        <Notice key={event.key} tone="info">
          {note}
        </Notice>
      )
    );
  });
}
