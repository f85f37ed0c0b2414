import { resolve } from 'node:path';
import { backupFolderOf, writeBackup } from '../backups/files';
import { loadConfig } from '../config';
import { databaseOf, requireData } from '../services';

export async function backupCommand(given?: string): Promise<void> {
  const config = loadConfig();
  requireData(config);
  const source = databaseOf(config);
  const folder = given ? resolve(given) : await backupFolderOf(config.dataDir, source);
  console.log(await writeBackup({ source, folder, reason: 'manual' }));
}
