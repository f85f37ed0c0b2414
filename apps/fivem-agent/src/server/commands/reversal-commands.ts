import { planTakeBack } from '@hotdrop/core/economy';
import type { Goods, TakeBackAction } from '@hotdrop/core/protocol';
import { type PortResult, refusal, UNCERTAIN } from '../ports/results';
import type { Task } from '../runtime/task';
import type { CommandContext, CommandHandlers } from './handlers';

const NEVER_GIVEN = refusal('unknown_grant', 'The server has no sure record of giving this');

function* takeBack(given: TakeBackAction, context: CommandContext): Task<PortResult> {
  const { characterId, agent } = context;
  const { inventory, framework, operations } = agent;
  const { commandId = '', ...origin } = context.operation;
  const operation = { ...origin, cause: 'reversal' };
  // A crash or an older backup can have undone the grant, and what they hold is then their own.
  if (operations.outcomeOf(given.grantId)?.state !== 'done') return NEVER_GIVEN;

  const plan = () =>
    planTakeBack(
      given,
      inventory.carried(characterId),
      framework.profile(characterId)?.money ?? {},
    );

  // Money first: a framework may wait, and the items belong in the record that ends the command.
  const money: Goods['money'] = [];
  for (const amount of plan().money) {
    const paid = yield* framework.changeMoney(
      characterId,
      amount.account,
      -amount.count,
      operation,
    );
    if (paid.ok) money.push(amount);
  }

  const { takes } = plan();
  const taken: PortResult =
    takes.length > 0
      ? yield* inventory.exchange(characterId, { takes, grants: [] }, operation)
      : { ok: true };
  if (!taken.ok && (money.length === 0 || taken.code === UNCERTAIN)) return taken;
  operations.recordDone(commandId, taken.ok ? takes : [], money);
  return { ok: true };
}

export const reversalCommands: CommandHandlers<TakeBackAction> = {
  takeBack: (action, context) => context.agent.journal.together(takeBack(action, context)),
};
