import { readFile } from 'node:fs/promises';
import { NEEDS_POSTGRES, scratchPostgres, TEST_DATABASE_URL } from '@hotdrop/db/testing';
import { expect, onTestFinished, test } from 'vitest';
import { parseConfig } from '../src/server/config';
import { databaseFile } from '../src/server/services';
import { clientFor, freshDashboard, ownedDashboard } from './support/dashboard';
import { workspace } from './support/importing';

test.each(['mysql://me:secret@db/x', 'postgres://me:12/secret@db/x', 'postgres://me:se#cret@db/x'])(
  'the address %s is refused without being repeated',
  (address) => {
    const parse = () => parseConfig({ DATABASE_URL: address });
    expect(parse).toThrow('DATABASE_URL must be an address such as');
    expect(parse).not.toThrow('cret');
  },
);

test.skipIf(!TEST_DATABASE_URL)(
  `an owner carries on after the move ${NEEDS_POSTGRES}`,
  async () => {
    const before = await ownedDashboard({ databaseUrl: undefined });
    await before.publish('item', 'water', { label: 'Water' });
    await before.stop();
    const readSource = () => readFile(databaseFile(before.dataDir));
    const source = await readSource();

    const databaseUrl = await scratchPostgres(onTestFinished);
    const { run } = await workspace({}, { ...before.environment, DATABASE_URL: databaseUrl });
    expect((await run('copy-to-postgres')).stdout).toContain("Every table's count agrees.");
    expect((await readSource()).equals(source)).toBe(true);

    const after = await freshDashboard({ databaseUrl });
    const api = clientFor(after.url, before.cookie);
    expect(await api.content.find.query([{ kind: 'item', key: 'water' }])).toHaveLength(1);
    expect((await run('copy-to-postgres')).stderr).toContain('already holds Hotdrop data');
  },
);
