import type { EventDisplayInfo } from '@fullcalendar/react';
import type { Span } from '@hotdrop/core/events';
import { keepPreviousData, skipToken, useQuery } from '@tanstack/react-query';
import { Hourglass, type LucideIcon, PencilLine, Rocket, TriangleAlert } from 'lucide-react';
import { useMemo } from 'react';
import { buttonClass } from '../../../ui/button';
import { cn } from '../../../ui/cn';
import { Modal, ModalBody, ModalFooter, ModalHeader } from '../../../ui/dialog';
import { Link } from '../../../ui/leave-guard';
import { Notice } from '../../../ui/notice';
import { type Outputs, trpc } from '../../api/client';
import { proposalHref } from '../../review/proposal';
import { eventHref } from '../use-events';
import { previewHref, useViewpoint } from '../viewpoint';
import { formatSpan, formatTime, quoted } from '../wording';

type Mark = { icon: LucideIcon; label: string; note: string; tone: 'info' | 'success' | 'warning' };

/** What the calendar draws, and what its dialog says. */
export type Entry = {
  id: string;
  title: string;
  start: number;
  end?: number;
  color: string;
  contrastColor: string;
  extendedProps: { when: string; marks: Mark[]; link: { href: string; label: string } };
};

function tinted(tone: string) {
  const contrastColor = `var(--color-${tone})`;
  return { contrastColor, color: `color-mix(in srgb, ${contrastColor} 10%, var(--color-surface))` };
}

function runEntry(run: Outputs['events']['calendar'][number]): Entry {
  const { key, label, start, end, isDraft, clashesWith } = run;
  const marks: Mark[] = [];
  if (clashesWith.length > 0) {
    const note = `It changes the same field as ${quoted(clashesWith)}, at the same time.`;
    marks.push({ icon: TriangleAlert, label: 'Clash', note, tone: 'warning' });
  }
  if (isDraft) {
    const note = 'This is how it runs once its draft is published.';
    marks.push({ icon: PencilLine, label: 'Draft', note, tone: 'info' });
  }
  const link = { href: eventHref(key), label: 'Open the event' };
  return {
    ...tinted(marks[0]?.tone ?? 'accent-ink'),
    id: `${start} ${key}`,
    title: label,
    start,
    end,
    extendedProps: { when: formatSpan(run), marks, link },
  };
}

function releaseEntry(proposal: Outputs['reviews']['current']['scheduled'][number]): Entry[] {
  const { id, type, title, note, state, dueAt } = proposal;
  if (type !== 'release' || dueAt === null) return [];
  const isWaiting = state === 'waiting';
  const mark: Mark = isWaiting
    ? {
        icon: Hourglass,
        label: 'Unapproved release',
        note: 'This release goes out only if someone approves it.',
        tone: 'warning',
      }
    : { icon: Rocket, label: 'Release', note: 'This release goes out by itself.', tone: 'success' };
  const link = { href: proposalHref({ id }), label: 'Open the release' };
  return [
    {
      ...tinted(mark.tone),
      id,
      title: note || title,
      start: dueAt,
      extendedProps: { when: formatTime(dueAt), marks: [mark], link },
    },
  ];
}

export function useEntries(range: Span | undefined) {
  const viewpoint = useViewpoint();
  const request = range ? { ...range, ...viewpoint } : skipToken;
  const runs = useQuery(
    trpc.events.calendar.queryOptions(request, { placeholderData: keepPreviousData }),
  );
  const reviews = useQuery(trpc.reviews.current.queryOptions());
  const entries = useMemo(() => {
    const { scheduled = [], waiting = [] } = reviews.data ?? {};
    return [
      ...(runs.data ?? []).map(runEntry),
      ...[...scheduled, ...waiting].flatMap(releaseEntry),
    ];
  }, [runs.data, reviews.data]);
  return {
    entries,
    error: runs.error ?? reviews.error,
    isLoading: runs.isPending,
    retry: () => Promise.all([runs.refetch(), reviews.refetch()]),
  };
}

export function EntryContent({ event, timeText, timeClass, titleClass }: EventDisplayInfo) {
  const marks: Mark[] = event.extendedProps.marks;
  return (
    <>
      {timeText && <span className={timeClass}>{timeText}</span>}
      <span className={cn(titleClass, 'text-ellipsis')}>
        {marks.map(({ icon: Icon, label }) => (
          <Icon key={label} role="img" aria-label={label} className="mr-1 mb-0.5 inline size-3" />
        ))}
        {event.title}
      </span>
    </>
  );
}

export function EntryDialog({ entry, onClose }: { entry: Entry; onClose(): void }) {
  const { when, marks, link } = entry.extendedProps;
  const viewpoint = useViewpoint();
  return (
    <Modal onClose={onClose}>
      <ModalHeader title={entry.title} subtitle={when} />
      {marks.length > 0 && (
        <ModalBody>
          {marks.map(({ label, note, tone }) => (
            <Notice key={label} tone={tone}>
              {note}
            </Notice>
          ))}
        </ModalBody>
      )}
      <ModalFooter>
        <Link href={previewHref(entry.start, viewpoint)} className={buttonClass()}>
          Preview this moment
        </Link>
        <Link href={link.href} className={buttonClass({ variant: 'primary' })}>
          {link.label}
        </Link>
      </ModalFooter>
    </Modal>
  );
}
