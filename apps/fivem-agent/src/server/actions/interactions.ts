import {
  type ActionPlan,
  type Deal,
  grantsAnything,
  type Interaction,
  planActions,
} from '@hotdrop/core/actions';
import type { Taking } from '@hotdrop/core/inventory';
import { type Drop, dropsOf, type Roll, withDrops } from '@hotdrop/core/loot';
import { t } from '../../shared/locale';
import type { Agent } from '../agent';
import { listDrops } from '../loot/paying';
import type { Rewards } from '../loot/rewards';
import type { Character } from '../ports/framework-port';
import { type PortResult, UNCERTAIN } from '../ports/results';
import { guarded } from '../runtime/log';
import type { Task } from '../runtime/task';
import type { Speaking } from '../voice/speaking';
import { bodyOf } from '../world/whereabouts';
import type { Checks, Subject } from './checks';
import type { Cooldowns } from './cooldowns';
import { checkDeal, settleDeal } from './deals';
import {
  type Admission,
  isOpening,
  type Origin,
  performEffect,
  type ScreenOpener,
} from './effects';
import { ProgressBars } from './progress';
import { denial } from './wording';

/** Something that a player has set off. */
export type Offer = Interaction &
  Subject &
  Origin & {
    /** For the ledger: what kind of thing it is. */
    cause: string;
    /** Whether it is still published and the player still at it. Asked throughout. */
    admission: Admission;
    /** Costs beside those of its actions, such as the item that is being used. */
    takes?: Taking[];
    /** Called once the checks have passed, before any wait. */
    onStart?(): void;
    /** What it commits is in the deal's record, so a crash keeps both or neither. */
    onSettled?(): void;
    /** Its screen says what the player got, so no notification does. */
    isOnScreen?: boolean;
  };

type Parts = {
  checks: Checks;
  cooldowns: Cooldowns;
  screens: ScreenOpener;
  rewards: Rewards;
  speaking: Speaking;
};

// Those that the interaction itself may have changed are not asked again while a screen is open.
const PASSING = ['items', 'money', 'cooldown'];

/** Checks an offer and runs its actions: waits, then the deal as one, then everything else. */
export class Interactions {
  private readonly bars: ProgressBars;
  private readonly waiting = new Set<string>();

  constructor(
    private readonly agent: Agent,
    private readonly parts: Parts,
  ) {
    this.bars = new ProgressBars(agent.clients);
  }

  isBusy({ characterId }: Character): boolean {
    return this.waiting.has(characterId);
  }

  /** Whether `run` would get as far as its first wait. */
  check(character: Character, offer: Offer): PortResult {
    const plan = planOf(offer);
    if (plan.waits.length > 0 && this.isBusy(character)) return denial('refusal.busy');
    const allowed = this.allows(character, offer, plan);
    return allowed.ok ? checkDeal(this.agent, character.characterId, plan.deal, offer.by) : allowed;
  }

  /** A refusal's message is for the player. */
  *run(character: Character, offer: Offer): Task<PortResult> {
    const plan = planOf(offer);
    let result = this.check(character, offer);
    if (!result.ok) return result;
    offer.onStart?.();

    if (plan.waits.length > 0) {
      result = yield* this.wait(character, offer, plan);
      if (result.ok) result = this.allows(character, offer, plan);
      if (!result.ok) return result;
    }

    const { journal, loot } = this.agent;
    if (!plan.lootTables.every((key) => loot.rollerOf(key))) return denial('refusal.gone');
    const settle = (rolls: Roll[]) => this.settle(character, offer, plan.deal, rolls);
    const settled = yield* journal.together(
      loot.rollFor(character.characterId, plan.lootTables, settle),
    );
    if (!settled.ok) return settled;

    if (!offer.isOnScreen) this.announce(character, plan, settled.drops);
    return yield* this.perform(character, offer, plan);
  }

  /** Custom rewards are announced when they have been given. */
  private announce({ source }: Character, { deal, lootTables }: ActionPlan, drops: Drop[]): void {
    const { content, framework } = this.agent;
    const given = deal.grants.map((grant): Drop => ({ type: 'item', ...grant }));
    const items = listDrops(content, [...given, ...drops.filter(({ type }) => type !== 'custom')]);
    if (items) framework.notify(source, t('items.received', { items }), 'success');
    else if (lootTables.length > 0 && drops.length === 0)
      framework.notify(source, t('loot.nothing'));
  }

  private admits(character: Character, { admission }: Offer): PortResult {
    const isSame =
      this.agent.framework.bySource(character.source)?.characterId === character.characterId;
    return isSame ? admission() : denial('refusal.cancelled');
  }

  private allows(character: Character, offer: Offer, { effects }: ActionPlan): PortResult {
    const admitted = this.admits(character, offer);
    const met = admitted.ok ? this.parts.checks.test(character, offer.conditions, offer) : admitted;
    if (!met.ok) return met;
    if (offer.isDistrusted && grantsAnything(offer.actions)) return denial('refusal.notAllowed');
    const openings = effects
      .filter(isOpening)
      .map((each) => this.parts.screens.check(character, each, offer));
    return openings.find(({ ok }) => !ok) ?? met;
  }

  private *wait(character: Character, offer: Offer, { waits }: ActionPlan): Task<PortResult> {
    const isDead = () => bodyOf(character.source)?.isDead === true;
    // Some inventories let the dead use an item, so only dying ends the wait.
    const wasDead = isDead();
    const admission = () =>
      !wasDead && isDead() ? denial('refusal.cancelled') : this.admits(character, offer);
    this.waiting.add(character.characterId);
    try {
      for (const { type: _type, ...progress } of waits) {
        const ended = yield* this.bars.run(character.source, progress, admission);
        if (!ended.ok) return ended;
      }
      return { ok: true };
    } finally {
      this.waiting.delete(character.characterId);
    }
  }

  private *settle(
    { characterId }: Character,
    offer: Offer,
    deal: Deal,
    rolls: Roll[],
  ): Task<PortResult<{ drops: Drop[] }>> {
    const drops = rolls.flatMap(dropsOf);
    const { conditions, subject, cause, by } = offer;
    const cooldowns = conditions.filter((condition) => condition.type === 'cooldown');
    const endClaim = this.parts.cooldowns.claim(cooldowns, { subject, characterId });
    let result: PortResult | undefined;
    try {
      result = yield* settleDeal(this.agent, characterId, withDrops(deal, drops), { cause, by });
      if (!result.ok) return result;
      this.parts.rewards.oweCustom(characterId, rolls, { cause, by });
      offer.onSettled?.();
      return { ok: true, drops };
    } finally {
      endClaim(result !== undefined && (result.ok || result.code === UNCERTAIN));
    }
  }

  private *perform(character: Character, offer: Offer, { effects }: ActionPlan): Task<PortResult> {
    const lasting = offer.conditions.filter(({ type }) => !PASSING.includes(type));
    const admission = () => {
      const admitted = this.admits(character, offer);
      return admitted.ok ? this.parts.checks.test(character, lasting, offer) : admitted;
    };
    for (const effect of effects) {
      if (isOpening(effect)) {
        const opened = yield* this.parts.screens.open(character, effect, admission, offer);
        if (!opened.ok) this.agent.framework.notify(character.source, t('refusal.failed'), 'error');
      } else if (effect.type === 'say') {
        const { text, privately } = effect;
        this.parts.speaking.say({ text, privately, npc: offer.npc, source: character.source });
      } else {
        guarded(`An action of ${offer.by}`, () => performEffect(this.agent, character, effect));
      }
    }
    return { ok: true };
  }
}

function planOf({ actions, takes = [] }: Offer): ActionPlan {
  const plan = planActions(actions);
  plan.deal.takes.unshift(...takes);
  return plan;
}
