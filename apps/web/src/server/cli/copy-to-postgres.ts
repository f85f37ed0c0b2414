import { copyDatabase, databaseName } from '@hotdrop/db';
import { assets } from '../assets';
import { loadConfig } from '../config';
import { UserError } from '../errors';
import { databaseFile, requireData } from '../services';

export async function copyToPostgresCommand(): Promise<void> {
  const { dataDir, databaseUrl } = loadConfig();
  if (!databaseUrl) {
    throw new UserError('invalid', 'Set DATABASE_URL to the PostgreSQL database to copy into.');
  }
  requireData({ dataDir });
  const file = databaseFile(dataDir);

  const copied = await copyDatabase(file, databaseUrl, assets.migrations, {
    onTable: (name, rows) => rows > 0 && console.log(`${String(rows).padStart(10)}  ${name}`),
  });
  const total = Object.values(copied).reduce((sum, rows) => sum + rows, 0);
  console.log(`Copied ${total} rows to ${databaseName(databaseUrl)}. Every table's count agrees.`);
  console.log(`${file} is unchanged, and is not used while DATABASE_URL is set.`);
}
