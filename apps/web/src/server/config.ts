import { delimiter, isAbsolute, join, resolve } from 'node:path';
import * as z from 'zod';
import { UserError } from './errors';
import { LOG_FORMATS, LOG_LEVELS, type LogSettings } from './log';
import { refuseReplacedFolder } from './startup/data-folder';
import { loadEnvFile } from './startup/env-file';
import { ignoredSettings, refuseMistypedSettings } from './startup/setting-names';

export type Config = {
  dataDir: string;
  /** PostgreSQL's address, which may hold a password. Without it, the database is in `dataDir`. */
  databaseUrl?: string;
  host: string;
  port: number;
  /** The address that staff and game servers use, when a proxy stands in front. */
  publicUrl?: string;
  /** How many proxies stand in front, each adding to X-Forwarded-For. */
  trustedProxies: number;
  /** Where Discord's sign-in is. Without it, Discord is never asked. */
  discordUrl?: string;
  log?: LogSettings;
  /** Without it, there are no metrics. */
  metricsToken?: string;
};

const wholeNumber = (max: number, message: string) =>
  z.coerce.number(message).int(message).min(0, message).max(max, message);

const origin = (example: string) =>
  z
    .url({ protocol: /^https?$/, error: `must be an address such as ${example}` })
    .transform((url) => new URL(url).origin);

const DISCORD_URL = 'https://discord.com';

// An "@" after the host means that a password was cut short, and a message would show it as the host.
const postgresUrl = z
  .string()
  .refine(
    (url) => /^postgres(ql)?:\/\/[^/?#]*([/?][^@]*)?$/.test(url) && URL.canParse(url),
    'must be an address such as postgres://user:password@host/database, with the password percent-encoded',
  );

const environmentSchema = z.object({
  HOTDROP_DATA_DIR: z
    .string()
    .regex(/^\P{Cc}*$/u, 'has a line break. In .env, write a Windows path without double quotes.')
    .default('data'),
  DATABASE_URL: postgresUrl.optional(),
  HOST: z.string().default('127.0.0.1'),
  PORT: wholeNumber(65_535, 'must be a port number').default(3000),
  HOTDROP_PUBLIC_URL: origin('https://hotdrop.example.com').optional(),
  HOTDROP_DISCORD_URL: origin(DISCORD_URL).default(DISCORD_URL),
  HOTDROP_LOG_FORMAT: z.enum(LOG_FORMATS, 'must be plain or json').default('plain'),
  HOTDROP_LOG_LEVEL: z.enum(LOG_LEVELS, 'must be info, warn or error').default('info'),
  HOTDROP_METRICS_TOKEN: z
    .string()
    .regex(/^[!-~]{16,}$/, 'must be at least 16 ASCII characters, without spaces')
    .optional(),
  HOTDROP_TRUSTED_PROXIES: wholeNumber(10, 'must be the number of proxies, such as 1').default(0),
});

export const SETTING_NAMES = Object.keys(environmentSchema.shape);

export function parseConfig(environment: Record<string, string | undefined>): Config {
  refuseMistypedSettings(environment, SETTING_NAMES);
  // In cmd.exe, `set HOST=0.0.0.0 && …` keeps the space.
  const trimmed = Object.entries(environment).map(([name, value]) => [name, value?.trim()]);
  const given = Object.fromEntries(trimmed.filter(([, value]) => value));
  const parsed = environmentSchema.safeParse(given);
  if (!parsed.success) {
    const lines = parsed.error.issues.map(({ path, message }) => `${path.join('')} ${message}`);
    throw new UserError('invalid', lines.join('\n'));
  }
  return {
    dataDir: resolve(parsed.data.HOTDROP_DATA_DIR),
    databaseUrl: parsed.data.DATABASE_URL,
    host: parsed.data.HOST,
    port: parsed.data.PORT,
    publicUrl: parsed.data.HOTDROP_PUBLIC_URL,
    trustedProxies: parsed.data.HOTDROP_TRUSTED_PROXIES,
    discordUrl: parsed.data.HOTDROP_DISCORD_URL,
    log: { format: parsed.data.HOTDROP_LOG_FORMAT, level: parsed.data.HOTDROP_LOG_LEVEL },
    metricsToken: parsed.data.HOTDROP_METRICS_TOKEN,
  };
}

export const settingWarnings = () => ignoredSettings(process.env, SETTING_NAMES);

/** Where a program may be: on the PATH, or where its installer for Windows puts it. */
export function programFolders(windowsFolder: string): string[] {
  const { PATH = '', ProgramFiles = '' } = process.env;
  return [...PATH.split(delimiter), join(ProgramFiles, windowsFolder)].filter(isAbsolute);
}

/** Reads the environment, and `.env` for whatever the environment leaves unset. */
export function loadConfig(): Config {
  loadEnvFile('.env', process.env);
  const config = parseConfig(process.env);
  refuseReplacedFolder(config.dataDir);
  return config;
}
