import { CircleAlert, CircleCheck, Clock, Info, TriangleAlert } from 'lucide-react';
import { TONES } from '../../ui/badge';
import { buttonClass } from '../../ui/button';
import { cn } from '../../ui/cn';
import { formatCount, formatList } from '../../ui/format';
import { Link } from '../../ui/leave-guard';
import { Card } from '../../ui/page';
import { LoadingState } from '../../ui/states';
import { useContentOverview } from '../content/use-content-overview';
import { serverLabel } from '../servers/server';
import { ActionRow } from './action-row';
import type { Concern } from './concerns';
import { useConcerns } from './use-concerns';

const ICONS = {
  danger: CircleAlert,
  warning: TriangleAlert,
  info: Clock,
  success: CircleCheck,
  neutral: Info,
};

const MARKS = {
  danger: { label: 'Urgent', className: 'text-danger' },
  warning: { label: 'Needs attention', className: 'text-warning' },
  info: { label: 'For your information', className: 'text-info' },
};

type Judgement = { tone: keyof typeof ICONS; title: string; detail: string };

function judge({ concerns, servers: list }: ReturnType<typeof useConcerns>): Judgement {
  const live = formatList(
    list?.servers.filter(({ state }) => state === 'live').map(serverLabel) ?? [],
  );
  const running = list?.release && live ? `Release ${list.release} is running on ${live}.` : '';
  const pressing = concerns.filter(({ tone }) => tone !== 'info');
  const [gravest] = pressing;

  if (gravest) {
    const title = `${formatCount(pressing.length, 'thing needs', 'things need')} attention`;
    return { tone: gravest.tone, title, detail: running };
  }
  if (!list) {
    const detail = 'As far as your role shows, which leaves out the servers.';
    return { tone: 'success', title: 'Nothing needs your attention', detail };
  }
  if (list.servers.length === 0) {
    const detail = 'Add one to send your content to the game.';
    return { tone: 'neutral', title: 'No server yet', detail };
  }
  const detail = list.release === 0 ? 'Nothing is published yet.' : running;
  if (concerns.length > 0) return { tone: 'info', title: 'Nothing needs your attention', detail };
  return { tone: 'success', title: 'Everything is all right', detail };
}

function ConcernRow({ tone, link, ...text }: Concern) {
  const Icon = ICONS[tone];
  const { label, className } = MARKS[tone];
  return (
    <ActionRow {...text} leading={<Icon role="img" aria-label={label} className={className} />}>
      {link && (
        <Link href={link.href} className={buttonClass({ size: 'small' })}>
          {link.label}
        </Link>
      )}
    </ActionRow>
  );
}

function Drafts() {
  const drafts = useContentOverview()?.drafts;
  if (!drafts) return drafts === 0 && <span className="text-muted">No drafts waiting</span>;
  return (
    <Link href="/publish" className={buttonClass({ variant: 'primary' })}>
      Review {formatCount(drafts, 'draft')}
    </Link>
  );
}

/** Answers "is everything all right?", but only once everything has been heard from. */
export function Verdict() {
  const state = useConcerns();
  if (state.isLoading) {
    return (
      <Card>
        <LoadingState />
      </Card>
    );
  }
  const { tone, title, detail } = judge(state);
  const Icon = ICONS[tone];
  return (
    <Card>
      <div className="flex flex-wrap items-center gap-4 p-5">
        <span className={cn('grid size-10 shrink-0 place-items-center rounded-full', TONES[tone])}>
          <Icon className="size-5" />
        </span>
        <div className="min-w-0 flex-1 basis-48">
          <h2 className="font-semibold text-base tracking-tight">{title}</h2>
          <p className="wrap-anywhere text-muted">{detail}</p>
        </div>
        <div className="flex items-center gap-3">
          <Drafts />
          <Link href="/health" className={buttonClass()}>
            Health
          </Link>
        </div>
      </div>
      {state.concerns.length > 0 && (
        <ul aria-label="What needs attention" className="divide-y border-t">
          {state.concerns.map((concern) => (
            <ConcernRow key={`${concern.title} ${concern.detail}`} {...concern} />
          ))}
        </ul>
      )}
    </Card>
  );
}
