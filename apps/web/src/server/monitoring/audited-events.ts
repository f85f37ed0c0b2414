import type { App } from '../app';

const EVERY_MS = 1000;
const PAGE = 1000;

/** Drafts, looks and scripts' items come in thousands, and stay in the audit log alone. */
const ROUTINE = /^(draft|look|customItem|image)\./;

/**
 * Repeats who did what from the audit log, and so only what was committed, in any process.
 * Gives a function that logs the rest and stops.
 */
export async function logAuditedEvents({ db, log }: App): Promise<() => Promise<void>> {
  const [newest] = await db.audit.olderThan(undefined, {}, 1);
  let cursor = newest?.id ?? 0;

  async function logNew(): Promise<void> {
    const rows = await db.audit.headlinesAfter(cursor, PAGE);
    for (const { id, actorName, actorType, action, targetKind, targetKey } of rows) {
      // A slow read can be overtaken by the next one.
      if (id <= cursor) continue;
      cursor = id;
      if (ROUTINE.test(action)) continue;
      log.info(`${action} "${targetKey}" by ${actorName}.`, {
        entry: id,
        action,
        actor: actorName,
        actorType,
        targetKind,
        target: targetKey,
        release: targetKind === 'release' ? Number(targetKey) : undefined,
        server: targetKind === 'server' ? targetKey : undefined,
      });
    }
    if (rows.length === PAGE) await logNew();
  }

  const run = () => logNew().catch((error) => log.error('Could not read the audit log', error));
  const timer = setInterval(run, EVERY_MS);
  return () => {
    clearInterval(timer);
    return run();
  };
}
