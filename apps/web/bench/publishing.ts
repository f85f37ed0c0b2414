import { setTimeout as sleep } from 'node:timers/promises';
import { assets } from '../src/server/assets';
import { draftChanges, validDocument } from '../src/server/content/drafts';
import { editContent } from '../src/server/content/edit';
import type { Dashboard } from '../src/server/dashboard';
import { serverConfigLines } from '../src/server/servers/download';
import { bareRequest } from './bare-request';
import { compared, percentile, type Result, timeInTurns, withDeadline } from './measure';
import { LOGIN, postJson, Rig } from './rig';

/** Resolves once the dashboard has stored the server's receipt for this release. */
export function receiptFor(
  { db, changes }: Dashboard,
  serverId: string,
  release: number,
): Promise<void> {
  const stored = new Promise<void>((resolve) => {
    const stopListening = changes.listen(async (topic) => {
      if (topic !== 'servers') return;
      if ((await db.servers.find(serverId))?.receipt?.release !== release) return;
      stopListening();
      resolve();
    });
  });
  return withDeadline(stored, `the receipt for release ${release}`);
}

/** A dashboard and its agent with this many items. Returns "edit one, publish, await the receipt". */
async function publisher(rig: Rig, documents: number, tickMs: number) {
  const { dashboard, owner, server, folder } = await rig.dashboard();
  const [{ url }, { id, token }] = [dashboard, server];
  const signedIn = await postJson(`${url}/api/auth/sign-in/username`, LOGIN);
  const [cookie] = signedIn.headers.getSetCookie().map((line) => line.split(';')[0]);

  const items = Array.from({ length: documents }, (_, index) =>
    validDocument({ kind: 'item', key: `item_${index}` }, { label: `Item ${index}` }),
  );
  await editContent(dashboard, owner, async (edit) => {
    await edit.load(items);
    await draftChanges(edit, items, 'draft.import', { publish: true, note: '' });
  });

  const lines = serverConfigLines(url, token);
  rig.startGame({ resource: assets.agent, name: 'hotdrop', config: lines, folder, tickMs });
  await receiptFor(dashboard, id, 1);

  const versions = new Map<string, number>();
  let release = 1;
  return async () => {
    release += 1;
    // A prime stride spreads the edits over the whole catalogue.
    const key = `item_${(release * 7919) % documents}`;
    const version = versions.get(key) ?? 1;
    versions.set(key, version + 1);
    const save = {
      kind: 'item',
      key,
      version,
      publish: true,
      data: { label: 'Item', weight: release },
    };
    await Promise.all([
      receiptFor(dashboard, id, release),
      postJson(`${url}/trpc/content.save`, save, cookie).then((response) => response.json()),
    ]);
  };
}

async function withoutTickWait(rig: Rig): Promise<Result[]> {
  const tasks = {
    bare: await bareRequest(rig, 0),
    small: await publisher(rig, 500, 0),
    large: await publisher(rig, 50_000, 0),
  };
  const samples = await timeInTurns(tasks, { warmUps: 300, rounds: 1000 });
  const median = (name: keyof typeof tasks) => percentile(samples(name), 0.5);
  return [
    compared(
      'publish to receipt, against a bare request (p50 ms)',
      median('small'),
      median('bare'),
      3,
    ),
    compared(
      'publish to receipt, 50,000 documents against 500 (p50 ms)',
      median('large'),
      median('small'),
      1.5,
    ),
  ];
}

async function withRealTicks(rig: Rig): Promise<Result[]> {
  const tasks = { bare: await bareRequest(rig, 50), publish: await publisher(rig, 500, 50) };
  // Without a pause, every request would start at the same point of a tick.
  const pause = () => sleep(Math.random() * 50);
  const samples = await timeInTurns(tasks, { warmUps: 20, rounds: 300, pause });
  return [0.5, 0.99].map((fraction) =>
    compared(
      `publish to receipt with 50 ms ticks, against a bare request (p${fraction * 100} ms)`,
      percentile(samples('publish'), fraction),
      percentile(samples('bare'), fraction),
      null,
    ),
  );
}

export async function publishingBenchmarks(): Promise<Result[]> {
  return [...(await Rig.use(withoutTickWait)), ...(await Rig.use(withRealTicks))];
}
