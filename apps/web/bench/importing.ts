import { fork } from 'node:child_process';
import { once } from 'node:events';
import { stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { EXPORT_FORMATS } from '@hotdrop/core/formats';
import { assets } from '../src/server/assets';
import { validDocument } from '../src/server/content/drafts';
import { writeZip } from '../src/server/exports/zip';
import { serverConfigLines } from '../src/server/servers/download';
import type { ImportCost } from './import-process';
import { compared, percentile, type Result, withDeadline } from './measure';
import { receiptFor } from './publishing';
import { besideBundle, Rig } from './rig';

const FORMATS = ['ox', 'csv', 'xlsx', 'esx', 'hotdrop'];
const RUNS = 3;
const GOAL = 12;
const LONG_IMPORT = 50_000;

async function itemFile(rig: Rig, formatId: string, count: number): Promise<string> {
  const documents = Array.from({ length: count }, (_, index) =>
    validDocument(
      { kind: 'item', key: `item_${count}_${index}` },
      { label: `Item ${index}`, description: 'Sold in every shop.', weight: 1000, stack: true },
    ),
  );
  const written = await EXPORT_FORMATS.find(({ id }) => id === formatId)?.write(documents, {});
  const files = (written?.files ?? []).map(({ name, content }) => ({
    name,
    bytes: Buffer.from(content),
  }));
  const path = join(await rig.folder(), 'items');
  await (files.length > 1 ? writeZip(path, files) : writeFile(path, files[0]?.bytes ?? ''));
  return path;
}

async function costOf(rig: Rig, format: string, count: number) {
  const files = [await itemFile(rig, format, 2), await itemFile(rig, format, count)];
  const costs: ImportCost[] = [];
  while (costs.length < RUNS) {
    const child = fork(besideBundle('import-process.mjs'), [await rig.folder(), ...files]);
    rig.afterwards(() => child.kill());
    const [cost] = await withDeadline(once(child, 'message'), 'an import');
    if (cost.added !== count) throw new Error(`${cost.added} of ${count} items were imported`);
    costs.push(cost);
  }
  const median = (pick: (cost: ImportCost) => number) => percentile(costs.map(pick), 0.5);
  return { ms: median(({ ms }) => ms), megabytes: median(({ bytes }) => bytes) / 1e6 };
}

async function scalingOf(rig: Rig, format: string): Promise<Result[]> {
  const [small, large] = [await costOf(rig, format, 1000), await costOf(rig, format, 10_000)];
  const name = `importing 10,000 items against 1,000, as ${format}`;
  return [
    compared(`${name} (ms)`, large.ms, small.ms, GOAL),
    compared(`${name} (MB)`, large.megabytes, small.megabytes, GOAL),
  ];
}

/** From the upload until a server has confirmed the release. */
async function longImport(rig: Rig): Promise<Result> {
  const { dashboard, owner, server, folder } = await rig.dashboard();
  const config = serverConfigLines(dashboard.url, server.token);
  rig.startGame({ resource: assets.agent, name: 'hotdrop', config, folder, tickMs: 50 });
  await receiptFor(dashboard, server.id, 0);
  const path = await itemFile(rig, 'ox', LONG_IMPORT);
  const upload = { path, files: [{ name: 'items.lua', size: (await stat(path)).size }] };

  const pauses = monitorEventLoopDelay();
  const startedAt = performance.now();
  pauses.enable();
  const { jobs } = dashboard.transfers;
  const { fingerprint } = await jobs.run('bench', 'previewImport', { upload, options: {} });
  const request = { upload, options: {}, fingerprint, actor: owner, publish: true };
  await Promise.all([
    receiptFor(dashboard, server.id, 1),
    jobs.run('bench', 'applyImport', request),
  ]);
  pauses.disable();
  const name = "the dashboard's longest pause, against all of an import of 50,000 items (ms)";
  return compared(name, pauses.max / 1e6, performance.now() - startedAt, 0.05);
}

export async function importBenchmarks(): Promise<Result[]> {
  const results: Result[] = [];
  for (const format of FORMATS) results.push(...(await Rig.use((rig) => scalingOf(rig, format))));
  return [...results, await Rig.use(longImport)];
}
