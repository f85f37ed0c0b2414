import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import type { JsonObject } from '@hotdrop/core/content';
import { draftChanges, validDocument } from '../src/server/content/drafts';
import { editContent } from '../src/server/content/edit';
import { healthSummary, previewHealth } from '../src/server/health/findings';
import { compared, percentile, type Result } from './measure';
import { Rig } from './rig';

const SIZES = { items: 44_800, npcs: 3000, recipes: 1500, shops: 500, tables: 195, events: 5 };
const TRADED = 2000;
const WARES = 40;

const many = (kind: string, length: number, dataOf: (index: number) => JsonObject) =>
  Array.from({ length }, (_, index) =>
    validDocument({ kind, key: `${kind}_${index}` }, { label: `No. ${index}`, ...dataOf(index) }),
  );

/** 50,000 documents, whose recipes tie 2,000 traded items into one market without a loop. */
function catalogue() {
  const item = (index: number) => `item_${index % TRADED}`;
  return [
    ...many('item', SIZES.items, () => ({ source: { format: 'ox' } })),
    ...many('npc', SIZES.npcs, (index) => ({
      position: { x: index % 100, y: Math.floor(index / 100) },
      interaction: { actions: [{ type: 'openShop', shop: `shop_${index % SIZES.shops}` }] },
    })),
    ...many('recipe', SIZES.recipes, (index) => ({
      benches: ['bench'],
      ingredients: [{ item: item(index * 7) }, { item: item(index * 13 + 1), count: 2 }],
      outputs: [{ item: item(index + 500) }],
    })),
    ...many('shop', SIZES.shops, (shop) => ({
      entries: Array.from({ length: WARES }, (_, index) => ({
        item: item(shop * WARES + index),
        price: 100 + ((shop * 31 + index) % 50),
        buyPrice: 20 + ((shop * 17 + index) % 50),
      })),
    })),
    ...many('lootTable', SIZES.tables, (table) => ({
      entries: Array.from({ length: 20 }, (_, index) => ({ item: item(table * 20 + index) })),
    })),
    ...many('liveEvent', SIZES.events, (index) => ({
      schedule: { start: `2099-01-0${index + 1}T18:00`, end: `2099-01-0${index + 1}T22:00` },
      changes: [{ type: 'prices', keys: [`shop_${index}`], percent: -10 }],
    })),
  ];
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function measure(rig: Rig): Promise<Result[]> {
  const { dashboard, owner } = await rig.dashboard();
  const publish = (documents: ReturnType<typeof many>) =>
    editContent(dashboard, owner, async (edit) => {
      await edit.load(documents);
      await draftChanges(edit, documents, 'draft.import', { publish: true, note: '' });
    });
  await publish(catalogue());

  let weight = 0;
  /** Publishes one item after another until `work` is done. */
  async function beside(work: Promise<unknown>) {
    const pauses = monitorEventLoopDelay({ resolution: 1 });
    const publishes: number[] = [];
    let isDone = false;
    pauses.enable();
    const duration = timed(() => work.finally(() => (isDone = true)));
    while (!isDone) {
      publishes.push(await timed(() => publish(many('item', 1, () => ({ weight: ++weight })))));
      await sleep(20);
    }
    pauses.disable();
    return { ms: await duration, publish: percentile(publishes, 0.5), pause: pauses.max / 1e6 };
  }

  const idle = await beside(sleep(3000));
  const checked = new Promise<void>((resolve) => {
    dashboard.changes.listen((topic) => topic === 'health' && resolve());
  });
  const checking = await beside(Promise.all([healthSummary(dashboard), checked]));
  const changes = many('shop', 1, () => ({ entries: [{ item: 'item_0', buyPrice: 500 }] }));
  const previewing = await timed(async () => {
    const { total } = await previewHealth(dashboard, owner, { drafts: [], changes });
    if (total === 0) throw new Error('The preview missed a money loop');
  });

  return [
    compared(
      'publish during a health check, against none (p50 ms)',
      checking.publish,
      idle.publish,
      1.5,
    ),
    compared(
      'longest pause during a health check, against none (ms)',
      checking.pause,
      idle.pause,
      null,
    ),
    compared(
      'health preview of 50,000 documents, against a check (ms)',
      previewing,
      checking.ms,
      null,
    ),
  ];
}

export const healthBenchmarks = (): Promise<Result[]> => Rig.use(measure);
