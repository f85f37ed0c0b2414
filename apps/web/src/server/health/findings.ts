import { parseKnownFields } from '@hotdrop/core/content';
import { CHECKS, type Check, type Finding } from '@hotdrop/core/health';
import type { Page } from '@hotdrop/db';
import type { App } from '../app';
import { type Actor, requirePermission } from '../auth/actor';
import { requireKind } from '../content/rows';
import { UserError } from '../errors';
import type { Examination, Proposed } from './examining';

const MOST_IN_A_PREVIEW = 50;

type HealthServices = Pick<App, 'db' | 'changes' | 'health'>;

async function withDismissals({ db }: HealthServices, examination?: Examination) {
  const rows = await db.health.dismissals();
  const dismissals = new Map(rows.map(({ findingId, ...dismissal }) => [findingId, dismissal]));
  const findings = (examination?.findings ?? []).map((finding) => ({
    ...finding,
    dismissal: dismissals.get(finding.id),
  }));
  return { findings, unlisted: examination?.unlisted ?? {} };
}

async function currentFindings(services: HealthServices) {
  const { report, ...status } = await services.health.status(Date.now());
  return { ...status, report, ...(await withDismissals(services, report)) };
}

export async function healthSummary(services: HealthServices) {
  const { report, isChecking, failure, findings, unlisted } = await currentFindings(services);
  const checks = CHECKS.map((check) => {
    const counts = { problem: 0, warning: 0, note: 0, dismissed: 0 };
    for (const { severity, dismissal } of findings.filter((each) => each.check === check)) {
      counts[dismissal ? 'dismissed' : severity] += 1;
    }
    return { check, ...counts, unlisted: unlisted[check] ?? 0 };
  });
  const checked = report ? { release: report.release, at: report.checkedAt } : null;
  return { checked, isChecking, failure, checks };
}

/** The findings of one check, either the open ones or the dismissed ones. */
export type Group = { check: Check; dismissed: boolean };

const isIn = ({ check, dismissed }: Group, finding: Finding & { dismissal?: object }) =>
  finding.check === check && Boolean(finding.dismissal) === dismissed;

export async function listFindings(
  services: HealthServices,
  group: Group,
  { offset, limit }: Page,
) {
  const { findings } = await currentFindings(services);
  const rows = findings.filter((finding) => isIn(group, finding));
  return { rows: rows.slice(offset, offset + limit), total: rows.length };
}

/** What publishing would newly cause. An edit that is not valid yet causes nothing. */
export async function previewHealth(
  services: HealthServices,
  actor: Actor,
  { drafts, changes }: Proposed,
) {
  const valid = changes.filter(
    ({ kind, data }) => data === null || parseKnownFields(requireKind(kind), data).ok,
  );
  const examination =
    drafts.length + valid.length > 0
      ? await services.health.preview(actor.id ?? '', { drafts, changes: valid }, Date.now())
      : undefined;
  const { findings, unlisted } = await withDismissals(services, examination);
  const open = findings.filter(({ dismissal }) => !dismissal);
  const graver = open.filter(({ severity }) => severity !== 'note');
  const notes = CHECKS.flatMap((check) => {
    const { length } = open.filter((each) => each.check === check && each.severity === 'note');
    return length > 0 ? { check, count: length + (unlisted[check] ?? 0) } : [];
  });
  return { findings: graver.slice(0, MOST_IN_A_PREVIEW), total: graver.length, notes };
}

/**
 * Dismisses an open finding, or brings back a dismissed one. Without `id`, that is all dismissed
 * ones of the check, or all of its notes: anything graver has to be dismissed by itself.
 */
export async function toggleFindings(
  services: HealthServices,
  actor: Actor,
  { id, reason, ...group }: Group & { id?: string; reason?: string },
) {
  const { db, changes, health } = services;
  const { findings, report } = await currentFindings(services);
  const chosen = findings
    .filter((finding) => isIn(group, finding))
    .filter((it) => (id === undefined ? group.dismissed || it.severity === 'note' : it.id === id));
  const [first] = chosen;
  if (!first) throw new UserError('not_found', 'That has been mended or dealt with meanwhile.');
  for (const kind of new Set(chosen.map(({ document }) => document.kind))) {
    requirePermission(actor, 'content.publish', { kind });
  }

  const ids = chosen.map((finding) => finding.id);
  const subject =
    id === undefined
      ? { targetKind: 'check', targetKey: group.check, after: { findings: ids.length, reason } }
      : {
          targetKind: first.document.kind,
          targetKey: first.document.key,
          after: { finding: first.message, reason },
        };
  await db.transaction(async (queries) => {
    if (group.dismissed) await queries.health.restore(ids);
    else await queries.health.dismiss(ids, actor.name, Date.now());
    const action = group.dismissed ? 'health.restore' : 'health.dismiss';
    await queries.audit.record(actor, [{ action, ...subject }]);
  });
  if (id === undefined || report?.unlisted[group.check]) health.outdate();
  changes.announce('health', 'audit');
  return { count: ids.length };
}
