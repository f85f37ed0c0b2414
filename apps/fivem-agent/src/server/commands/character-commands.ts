import type { CharacterAction } from '@hotdrop/core/protocol';
import { giveLoot } from '../loot/give-loot';
import { refusal } from '../ports/results';
import type { CommandHandlers } from './handlers';

export const characterCommands: CommandHandlers<CharacterAction> = {
  give: (grant, { agent, characterId, operation }) =>
    agent.inventory.give(characterId, [grant], operation),

  take: (taking, { agent, characterId, operation }) =>
    agent.inventory.take(characterId, taking, operation),

  rollLoot: ({ table }, { agent, gameplay, characterId, operation }) =>
    giveLoot(agent, gameplay.rewards, characterId, table, operation),

  setGroup: ({ as, group }, { agent, characterId, operation }) =>
    agent.framework.setGroup(characterId, as, group, operation),

  setMoney({ account, balance }, { agent: { framework }, characterId, operation }) {
    // Only a standalone balance is stored in one record with its command.
    if (!framework.driver?.setGroup) return refusal('unsupported', 'The framework keeps money');
    const delta = balance - (framework.profile(characterId)?.money[account] ?? 0);
    return framework.changeMoney(characterId, account, delta, operation);
  },

  giveMoney({ account, amount }, { agent: { framework, journal }, risks, characterId, operation }) {
    const paying = framework.changeMoney(characterId, account, amount, operation);
    if (framework.driver?.setGroup) return paying;
    // A framework saves in its own time, so a crash can part the money from its command.
    const risk = { characterId, items: [], isMoney: true, stake: operation.commandId };
    return journal.together(risks.take(risk, paying));
  },
};
