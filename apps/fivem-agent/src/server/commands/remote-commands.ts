import { playerInventoryId } from '@hotdrop/core/inventory';
import {
  type Command,
  type CommandAction,
  type CommandOutcome,
  commandActionSchema,
} from '@hotdrop/core/protocol';
import { t } from '../../shared/locale';
import { listItems } from '../actions/wording';
import type { Agent } from '../agent';
import type { Gameplay } from '../gameplay';
import { staffCommands } from '../inspection/staff-commands';
import { Risks } from '../inventory/foreign/risks';
import { rewardCommands } from '../loot/reward-commands';
import { packCommands } from '../packs/pack-commands';
import { NOT_LOADED, type PortResult, refusal, UNCERTAIN } from '../ports/results';
import { log } from '../runtime/log';
import { isPromise, runTask, type Task, wait } from '../runtime/task';
import { characterCommands } from './character-commands';
import type { CommandHandler, CommandHandlers } from './handlers';
import { restoreCommands } from './restore-commands';
import { reversalCommands } from './reversal-commands';
import { UnsavedCommands } from './unsaved';

// Under the dashboard's own deadline for an answer.
const TURN_DEADLINE_MS = 50_000;

const HANDLERS: CommandHandlers<CommandAction> = {
  ...characterCommands,
  ...staffCommands,
  ...restoreCommands,
  ...rewardCommands,
  ...packCommands,
  ...reversalCommands,
};

/** What the holder is told. Of the other commands, the items are not simply gained or lost. */
const NOTICES: Partial<Record<CommandAction['type'], 'items.received' | 'items.removed'>> = {
  give: 'items.received',
  rollLoot: 'items.received',
  addItems: 'items.received',
  giveBack: 'items.received',
  take: 'items.removed',
  takeStack: 'items.removed',
  takeBack: 'items.removed',
  confiscate: 'items.removed',
};

/** Commands with the same one run in their order. */
const lineOf = ({ characterId, inventoryId }: Command) => characterId ?? inventoryId ?? '';

const movesItems = ({ type }: CommandAction) =>
  type !== 'setGroup' && type !== 'setMoney' && type !== 'giveMoney';

/** Runs each command from the dashboard at most once, and a character's in their order. */
export class RemoteCommands {
  private readonly unsaved: UnsavedCommands;
  private readonly risks: Risks<string>;
  private readonly lastInLine = new Map<string, PromiseLike<unknown>>();

  constructor(
    private readonly agent: Agent,
    private readonly gameplay: Gameplay,
  ) {
    const { mainThread, journal, operations, inventory } = agent;
    operations.forgetOldCommands();
    this.unsaved = new UnsavedCommands(mainThread, journal, operations, inventory);
    this.risks = new Risks<string>(agent, 'command', (id, why) => operations.recordDoubt(id, why));
  }

  /** Null means that nothing happened, because the character or their inventory is not loaded. */
  *run(command: Command): Task<CommandOutcome | null> {
    const line = lineOf(command);
    const outcome = runTask(this.agent.mainThread, this.inTurn(command));
    if (!isPromise(outcome)) return outcome;

    // It stays in line even if the wait below gives up, so that a resend cannot overtake it.
    const leave = () => this.lastInLine.get(line) === ended && this.lastInLine.delete(line);
    const ended: PromiseLike<unknown> = outcome.then(leave, leave);
    this.lastInLine.set(line, ended);
    return yield* wait(outcome, 'A command', TURN_DEADLINE_MS);
  }

  private *inTurn(command: Command): Task<CommandOutcome | null> {
    const { operations, framework, inventory } = this.agent;
    const { id, characterId, inventoryId } = command;
    yield* wait(this.lastInLine.get(lineOf(command)), 'An earlier command', TURN_DEADLINE_MS);
    const earlier = operations.outcomeOf(id);
    if (earlier) return earlier;
    // Hotdrop's own store needs nobody online.
    const holder = inventoryId !== undefined && inventory.isBuiltIn ? undefined : characterId;
    if (holder !== undefined && !framework.profile(holder)) return null;

    const action = commandActionSchema.safeParse(command.action).data;
    const isForeign = holder !== undefined && action && movesItems(action) && !inventory.isBuiltIn;
    if (isForeign && inventory.bridge && !inventory.read(playerInventoryId(holder))) return null;
    if (isForeign && !inventory.bridge && inventoryId !== undefined) return null;

    const isUnsaved = isForeign && inventory.bridge !== undefined;
    if (isUnsaved) yield* this.unsaved.begin(id, holder);
    this.record(id, yield* this.attempt(command, action));
    if (isUnsaved) this.unsaved.end(id, holder, 'stack' in action ? action.stack?.item : undefined);

    const outcome = operations.outcomeOf(id) ?? null;
    if (characterId && action && outcome) this.tellPlayer(characterId, action, outcome);
    return outcome;
  }

  private *attempt(command: Command, action: CommandAction | undefined): Task<PortResult> {
    if (!action) return refusal('unsupported', 'Update the agent. It cannot run this command.');
    try {
      return yield* this.perform(command, action);
    } catch (error) {
      log.error(`The command ${command.id} failed:`, error);
      return refusal(UNCERTAIN, "It failed with an error, which the game server's console shows.");
    }
  }

  private *perform(command: Command, action: CommandAction): Task<PortResult> {
    const { agent, gameplay, risks } = this;
    const { id: commandId, characterId = '', inventoryId = '', staff, reason } = command;
    const operation = { cause: 'staff', by: staff, note: reason, commandId };
    const handler = HANDLERS[action.type] as CommandHandler<CommandAction>;
    const result = handler(action, { agent, gameplay, risks, characterId, inventoryId, operation });
    return 'ok' in result ? result : yield* result;
  }

  /** A success was recorded with its effect. */
  private record(id: string, result: PortResult): void {
    const { operations } = this.agent;
    if (result.ok || result.code === NOT_LOADED || operations.outcomeOf(id)) return;
    if (result.code === UNCERTAIN) operations.recordDoubt(id, result.message);
    else operations.recordFailure(id, result.code, result.message);
  }

  private tellPlayer(characterId: string, action: CommandAction, outcome: CommandOutcome): void {
    const notice = NOTICES[action.type];
    if (!notice || outcome.state !== 'done' || outcome.items.length === 0) return;
    const { content, journal, framework } = this.agent;
    const items = listItems(content, outcome.items);
    const text = t(notice, { items });
    journal.afterFlush(() => {
      const character = framework.byCharacterId(characterId);
      if (character) framework.notify(character.source, text);
    });
  }
}
