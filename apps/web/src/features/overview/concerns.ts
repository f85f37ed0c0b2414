import { formatCount, formatList, formatSome, inSentence } from '../../ui/format';
import type { Outputs } from '../api/client';
import { CHECK_LOOKS, type Summary } from '../health/checks';

/** From the gravest. `info` is under way by itself, and needs nobody. */
export const CONCERN_TONES = ['danger', 'warning', 'info'] as const;

/** A line under the verdict. Without a link, what to do is further down the page. */
export type Concern = {
  tone: (typeof CONCERN_TONES)[number];
  title: string;
  detail: string;
  link?: { label: string; href: string };
};

const NAMED = 3;

const titlesOf = (rows: Array<{ title: string }>, total = rows.length) =>
  formatSome(
    rows.map(({ title }) => title),
    NAMED,
    total,
  );

export function commandConcerns({ total }: { total: number }): Concern[] {
  if (total === 0) return [];
  const title = `${formatCount(total, 'command needs', 'commands need')} checking`;
  const detail = 'A server could not tell what came of it. See “Waiting commands” below.';
  return [{ tone: 'warning', title, detail }];
}

export function rewardConcerns({ total }: { total: number }): Concern[] {
  if (total === 0) return [];
  const title = `${formatCount(total, 'reward needs', 'rewards need')} checking`;
  return [{ tone: 'warning', title, detail: 'A crash left it in doubt. See the list below.' }];
}

/** Notes are left to the Health page. */
export function healthConcerns({ checked, failure, checks }: Summary): Concern[] {
  const link = { label: 'See the findings', href: '/health' };
  if (failure) {
    return [{ tone: 'warning', title: 'The content could not be checked', detail: failure, link }];
  }
  if (!checked) {
    const detail = 'A large catalogue takes some seconds.';
    return [{ tone: 'info', title: 'The content is being checked', detail }];
  }
  const found = checks.filter(({ problem, warning }) => problem + warning > 0);
  if (found.length === 0) return [];
  const total = found.reduce((sum, { problem, warning }) => sum + problem + warning, 0);
  const parts = found.map(
    ({ check, problem, warning }) =>
      `${inSentence(CHECK_LOOKS[check].title)} (${problem + warning})`,
  );
  return [
    {
      tone: found.some(({ problem }) => problem > 0) ? 'danger' : 'warning',
      title: `The content has ${formatCount(total, 'health finding')}`,
      detail: `Under ${formatList(parts)}.`,
      link,
    },
  ];
}

export function reviewConcerns({ stopped, waiting }: Outputs['reviews']['current']): Concern[] {
  const link = { label: 'See the reviews', href: '/reviews' };
  const theirs = waiting.filter(({ forbidden }) => !forbidden.decide);
  const others = waiting.filter(({ forbidden }) => forbidden.decide);
  const groups = [
    [stopped, 'warning', 'proposal did not go ahead', 'proposals did not go ahead'],
    [theirs, 'warning', 'proposal waits for your approval', 'proposals wait for your approval'],
    [others, 'info', 'proposal waits for someone else', 'proposals wait for someone else'],
  ] as const;
  return groups
    .filter(([proposals]) => proposals.length > 0)
    .map(([proposals, tone, singular, plural]) => ({
      tone,
      title: formatCount(proposals.length, singular, plural),
      detail: titlesOf(proposals),
      link,
    }));
}

export function alertConcerns({ rows, total }: Outputs['economy']['alerts']): Concern[] {
  if (total === 0) return [];
  const title = `The economy has ${formatCount(total, 'alert')}`;
  const link = { label: 'See the alerts', href: '/economy' };
  return [{ tone: 'danger', title, detail: titlesOf(rows, total), link }];
}

export function webhookConcerns(failing: Outputs['automation']['failingWebhooks']): Concern[] {
  return failing.map(({ name, problem }) => ({
    tone: 'warning',
    title: `The webhook “${name}” is failing`,
    detail: problem ?? '',
    link: { label: 'See the webhooks', href: '/automation' },
  }));
}

export function backupConcerns({ failure, held }: Outputs['backups']['status']): Concern[] {
  const link = { label: 'See the backups', href: '/team/backups' };
  const concerns: Concern[] = [];
  if (failure) {
    concerns.push({ tone: 'danger', title: 'A backup failed', detail: failure.message, link });
  }
  if (held > 0) {
    const title = `A restore has held ${formatCount(held, 'command')}`;
    concerns.push({ tone: 'warning', title, detail: 'Decide whether they are sent.', link });
  }
  return concerns;
}
