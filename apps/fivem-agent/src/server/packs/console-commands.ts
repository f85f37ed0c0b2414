import { itemKind } from '@hotdrop/core/items';
import { PACK_IMAGE_MODES, packDefinitionsFile, packKey } from '@hotdrop/core/packs';
import { t } from '../../shared/locale';
import { listItems } from '../actions/wording';
import type { Agent } from '../agent';
import { log } from '../runtime/log';
import { pathIn } from '../runtime/resource-files';
import { done, spawn, type Task } from '../runtime/task';
import type { Packs } from './packs';
import { hasPermission } from './settings';

const FILE = 'packs.lua';

/** `player` is 0 for the console. Gives the answer. */
type Command = (player: number, args: string[]) => Task<string>;

function register({ mainThread, framework }: Agent, name: string, command: Command): void {
  function* run(player: number, args: string[]): Task<void> {
    const isAllowed = player === 0 || hasPermission(player, 'hotdrop_pack_permission');
    const answer = isAllowed ? yield* command(player, args) : t('refusal.notAllowed');
    if (player > 0) framework.notify(player, answer);
    else log.info(answer);
  }
  // Not restricted, as that would ask for `command.<name>` instead of the owner's choice of ACE.
  RegisterCommand(
    name,
    (player: number, args: string[]) => spawn(mainThread, name, run(player, args)),
    false,
  );
}

function writeDefinitions({ content }: Agent, { catalogue }: Packs, given = '1'): string {
  const mode = PACK_IMAGE_MODES.find((each) => each === given);
  if (!mode) return 'Usage: consum:gen_packs [1|2|3]';
  const packed = content
    .keysOf(itemKind)
    .sort()
    .flatMap((key) => {
      const item = catalogue.settingsOf(key) && content.get(itemKind, key)?.data;
      const pack = item && content.get(itemKind, packKey(key))?.data;
      return item && pack ? [{ key, item, pack }] : [];
    });
  const resource = GetCurrentResourceName();
  const isSaved = SaveResourceFile(resource, FILE, packDefinitionsFile(packed, mode), -1);
  if (!isSaved) return `Could not write ${pathIn(resource, FILE)}. Check the folder's permissions.`;
  return `Wrote ${FILE} into the folder of ${resource}. Packs in it: ${packed.length}.`;
}

export function registerPackCommands(agent: Agent, packs: Packs): void {
  const { framework, content } = agent;
  register(agent, 'consum:gen_packs', (_player, [mode]) =>
    done(writeDefinitions(agent, packs, mode)),
  );

  for (const name of GetConvar('hotdrop_pack_commands', 'spawn_pack').match(/[^\s,]+/g) ?? []) {
    register(agent, name, function* (player, [item, target = String(player)]) {
      if (!item || target === '0') return `Usage: ${name} item [player id]`;
      const character = framework.bySource(Number(target));
      if (!character) return `Player ${target} has no character loaded.`;
      const by = player === 0 ? 'console' : GetPlayerName(String(player));
      const given = yield* packs.held.spawn(character.characterId, item, `${name} by ${by}`);
      const items = listItems(content, [{ item: packKey(item), count: 1 }]);
      return given.ok ? `Gave ${items} to ${character.name}.` : `${given.message}.`;
    });
  }
}
