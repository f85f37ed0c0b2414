import type { SpeechService } from '@hotdrop/core/protocol';
import { type SpeechServer, type SpeechSettings, speechSettingsSchema } from '@hotdrop/core/speech';
import type { Queries } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { fieldError } from '../errors';
import { ESPEAK_MISSING, findEspeak } from './espeak';

const SETTING = 'speech';

type Choice = SpeechSettings[SpeechService];
type Described<Each> = Each extends SpeechServer ? Omit<Each, 'key'> & { hasKey: boolean } : Each;

/** Holds the keys. What may leave the dashboard is `describeChoice` of each service. */
export async function readSpeechSettings({ settings }: Queries): Promise<SpeechSettings> {
  return speechSettingsSchema.parse((await settings.read(SETTING)) ?? {});
}

export function describeChoice<Each extends Choice>(choice: Each): Described<Each>;
export function describeChoice(choice: Choice) {
  if (choice.engine !== 'server') return choice;
  const { key, ...rest } = choice;
  return { ...rest, hasKey: Boolean(key) };
}

/** People paste a bare host, or the whole route. */
function baseOf(address: string): string {
  if (!URL.canParse(address)) throw fieldError('address', 'This is not a valid address');
  const { origin, pathname } = new URL(address);
  if (pathname === '/') return `${origin}/v1`;
  return origin + pathname.replace(/(\/audio\/(transcriptions|speech))?\/*$/, '');
}

/** A stored key never follows a change of address, or anyone who may edit it could collect it. */
function keyFor(address: string, before: Choice): string {
  if (before.engine !== 'server' || !before.key) return '';
  if (before.address === address) return before.key;
  throw fieldError('key', 'The address has changed, so enter the key again or remove it');
}

function complete(choice: Choice, before: Choice): Choice {
  if (choice.engine === 'espeak' && !findEspeak()) throw fieldError('', ESPEAK_MISSING);
  if (choice.engine !== 'server') return choice;
  const address = baseOf(choice.address);
  return { ...choice, address, key: choice.key ?? keyFor(address, before) };
}

export async function writeChoice(
  queries: Queries,
  actor: Actor,
  service: SpeechService,
  choice: Choice,
): Promise<SpeechSettings> {
  const stored = await readSpeechSettings(queries);
  const changed = { ...stored, [service]: complete(choice, stored[service]) };
  const settings = speechSettingsSchema.parse(changed);
  await queries.settings.write(SETTING, settings);
  const newKey = choice.engine === 'server' && choice.key ? { isKeyNew: true } : undefined;
  await queries.audit.record(actor, [
    {
      action: 'speech.change',
      targetKind: 'settings',
      targetKey: service,
      before: describeChoice(stored[service]),
      after: { ...describeChoice(settings[service]), ...newKey },
    },
  ]);
  return settings;
}
