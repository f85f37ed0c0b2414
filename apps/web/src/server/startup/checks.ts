import { closeSync, existsSync, openSync } from 'node:fs';
import { findDamage } from '@hotdrop/db';
import { type Config, settingWarnings } from '../config';
import { UserError } from '../errors';
import { databaseFile } from '../services';
import { requireWritableFolder } from './data-folder';
import { reasonOf } from './failures';

const NEWEST_NODE = 24;

/** SQLite would open it for reading, and fail at the first change. */
function requireWritableFile(file: string): void {
  try {
    closeSync(openSync(file, 'r+'));
  } catch (error) {
    const advice = 'Was it made by another user, such as root? Give it to this one.';
    throw new UserError('refused', `Cannot write to ${file}: ${reasonOf(error)}. ${advice}`);
  }
}

function requireSoundDatabase(file: string): void {
  if (!existsSync(file)) return;
  for (const part of [file, `${file}-wal`, `${file}-shm`].filter(existsSync)) {
    requireWritableFile(part);
  }
  const damage = findDamage(file);
  if (!damage) return;
  const advice = 'Put a backup in its place with "hotdrop restore", or check HOTDROP_DATA_DIR.';
  throw new UserError('refused', `${file} ${damage}. ${advice}`);
}

function warnings(): string[] {
  const found = settingWarnings();
  if (Number.parseInt(process.versions.node, 10) > NEWEST_NODE) {
    found.push(`Hotdrop is made for Node 20.19 to ${NEWEST_NODE}, not ${process.versions.node}.`);
  }
  if (existsSync('.env.txt') && !existsSync('.env')) {
    found.push('.env.txt is ignored. Rename it to .env; Windows may be hiding the ".txt".');
  }
  return found;
}

/** Throws for what would keep the dashboard from working, and warns of what looks like a slip. */
export function checkBeforeStart(config: Config): void {
  for (const warning of warnings()) console.error(`Warning: ${warning}`);
  requireWritableFolder(config.dataDir);
  if (!config.databaseUrl) requireSoundDatabase(databaseFile(config.dataDir));
}
