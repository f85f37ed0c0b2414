import type { ActionOf, Effect } from '@hotdrop/core/actions';
import type { ClientEffect } from '@hotdrop/core/feed';
import { findExport } from '../../shared/find-export';
import type { Agent } from '../agent';
import type { Character } from '../ports/framework-port';
import type { PortResult } from '../ports/results';
import { log } from '../runtime/log';
import type { Task } from '../runtime/task';

export type Opening = Extract<Effect, { type: `open${string}` }>;

/** Says whether the player may still be where a screen was opened for them. */
export type Admission = () => PortResult;

/** What an interaction belongs to. */
export type Origin = {
  subject: string;
  /** For the ledger. */
  by: string;
  /** The entity that a target option was used on. */
  netId?: number;
  /** It was used on something of which the server knows nothing, such as a prop of the map. */
  isUnseen?: boolean;
  /** The player may be anywhere, so nothing that follows may reward them. */
  isDistrusted?: boolean;
  /** The NPC whose traits count. */
  npc?: string;
  /** Of what began a chain of menus and forms. Each link asks this, and not the link before. */
  firstAdmission?: Admission;
};

export interface ScreenOpener {
  /** Asked before anything is paid, so that nobody pays for a screen that cannot open. */
  check(character: Character, opening: Opening, origin: Origin): PortResult;
  open(
    character: Character,
    opening: Opening,
    admission: Admission,
    origin: Origin,
  ): Task<PortResult>;
}

export function isOpening(effect: Effect): effect is Opening {
  return effect.type.startsWith('open');
}

function callExport(source: number, { export: path, args }: ActionOf<'export'>): void {
  const [resource = '', name = ''] = path.split('.');
  const target = findExport(resource, name);
  if (!target) throw new Error(`There is no server export ${path}`);
  Promise.resolve(target(source, ...args)).catch((error) => log.error(`${path} failed:`, error));
}

export function performEffect(
  { framework, clients }: Agent,
  character: Character,
  effect: Exclude<Effect, Opening | ActionOf<'say'>>,
): void {
  const { source } = character;
  const onClient = (own: ClientEffect) => clients.send(source, () => ['effect', own]);

  switch (effect.type) {
    case 'notify':
      framework.notify(source, effect.text, effect.tone);
      break;
    case 'status': {
      const { status, amount } = effect;
      if (status === 'health' || status === 'armour') onClient({ type: 'status', status, amount });
      else framework.changeNeed(character, status, amount);
      break;
    }
    case 'serverEvent':
      emit(effect.event, source, ...effect.args);
      break;
    case 'command': {
      const command = effect.command.replaceAll('{source}', String(source));
      if (effect.side === 'server') ExecuteCommand(command);
      else onClient({ ...effect, command });
      break;
    }
    case 'export':
      if (effect.side === 'server') callExport(source, effect);
      else onClient(effect);
      break;
    default:
      onClient(effect);
  }
}
