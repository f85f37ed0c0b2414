import {
  DEFAULT_GRAMS_PER_UNIT,
  GRAMS_PER_UNIT_RULE,
  isGramsPerUnit,
} from '@hotdrop/core/esx-weight';
import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../../package.json';
import type { ResetOptions } from '../auth/resets';
import { explainFailure } from '../startup/failures';
import type { ExportOptions } from './export';
import type { ImportOptions } from './import';
import type { NewOptions } from './new';
import type { SandboxOptions } from './sandbox';

const MAX_PLAYERS = 2048;

function playerCount(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_PLAYERS) return Number(text);
  throw new InvalidArgumentError(`Use a whole number from 0 to ${MAX_PLAYERS}.`);
}

function grams(text: string): number {
  if (isGramsPerUnit(Number(text))) return Number(text);
  throw new InvalidArgumentError(GRAMS_PER_UNIT_RULE);
}

function withColumn(text: string, earlier: Record<string, string> = {}) {
  const [, header, field] = /^(.*)=([^=]*)$/s.exec(text) ?? [];
  if (header !== undefined && field !== undefined) return { ...earlier, [header]: field };
  throw new InvalidArgumentError('Write it as "Header=field", or "Header=" to leave it out.');
}

const repeated = (value: string, earlier: string[] = []) => [...earlier, value];

const WEIGHT_UNIT = [
  '--grams-per-unit <grams>',
  `one of ESX's weight units (default: ${DEFAULT_GRAMS_PER_UNIT})`,
] as const;

// Each command is loaded when it is used, so that an import does not wait for the web server.
const program = new Command('hotdrop')
  .description('A web dashboard and live-ops panel for FiveM servers')
  .version(version);

program
  .command('start')
  .description('run the dashboard')
  .action(async () => (await import('./start')).startCommand());

program
  .command('import')
  .description('import content as drafts; on any error, nothing is stored')
  .argument('<file...>', 'files, folders or zips; formats are detected')
  .option('--dry-run', 'only show what would be imported')
  .option('--publish', 'publish it as a release')
  .option('--json', 'print the documents, warnings and errors as JSON')
  .option('--encoding <name>', 'the code page of text that is not Unicode, such as windows-1251')
  .option(...WEIGHT_UNIT, grams)
  .option('--column <header=field>', "what a table's column holds; can be repeated", withColumn)
  .addOption(new Option('--decimal <mark>', "a table's decimal mark").choices(['.', ',']))
  .option('--without <file>', 'leave out a file of a folder or zip; can be repeated', repeated)
  .action(async (files: string[], options: ImportOptions) => {
    process.exitCode = await (await import('./import')).importCommand(files, options);
  });

program
  .command('export')
  .description('write the published content to files')
  .argument('[target]', 'a folder, a .zip, or the one file of the format', 'hotdrop-export')
  .option('--format <name>', 'hotdrop, ox, qb, esx, csv, xlsx or handling', 'hotdrop')
  .option('--drafts', 'write drafts in place of what is published')
  .option('--kind <name>', 'only documents of this kind; can be repeated', repeated)
  .option(...WEIGHT_UNIT, grams)
  .option('--force', 'replace files that exist')
  .action(async (target: string, options: ExportOptions) =>
    (await import('./export')).exportCommand(target, options),
  );

program
  .command('backup')
  .description('write a checked copy of the database, also while the dashboard runs')
  .argument('[folder]', 'where to put it (default: with the scheduled backups)')
  .action(async (folder?: string) => (await import('./backup')).backupCommand(folder));

program
  .command('restore')
  .description('go back to a backup, keeping the database that it replaces')
  .argument('<file>', 'a backup; the dashboard must be stopped')
  .action(async (file: string) => (await import('./restore')).restoreCommand(file));

program
  .command('new')
  .description('write a starter resource, with a test for the sandbox')
  .argument('<name>', 'the name of the resource, and of its new folder')
  .option('--typescript', 'write it in TypeScript instead of Lua')
  .action(async (name: string, options: NewOptions) =>
    (await import('./new')).newCommand(name, options),
  );

program
  .command('sandbox')
  .description('run a server script beside the agent on a simulated server')
  .argument('<script>', 'a .js or .lua file, or a resource folder')
  .option('--import <file>', 'publish this file first; can be repeated', repeated)
  .option('--players <count>', 'how many players are online', playerCount, 1)
  .action(async (script: string, options: SandboxOptions) => {
    process.exitCode = await (await import('./sandbox')).sandboxCommand(script, options);
  });

program
  .command('reset-password')
  .description('give a member a new password, typed or piped in, and end their sessions')
  .argument('<name>', "the member's username")
  .option('--clear-two-factor', 'also turn off their two-factor codes')
  .option('--unlink-discord', 'also unlink their Discord account')
  .action(async (name: string, options: ResetOptions) =>
    (await import('./reset-password')).resetPasswordCommand(name, options),
  );

program
  .command('copy-to-postgres')
  .description('copy the SQLite database into the empty PostgreSQL database at DATABASE_URL')
  .action(async () => (await import('./copy-to-postgres')).copyToPostgresCommand());

program.parseAsync().catch((error) => {
  console.error(`hotdrop: ${explainFailure(error)}`);
  process.exitCode = 1;
});
