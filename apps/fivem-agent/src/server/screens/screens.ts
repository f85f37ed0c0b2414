import { createHash } from 'node:crypto';
import type { ActionOf } from '@hotdrop/core/actions';
import { itemKind } from '@hotdrop/core/items';
import { type Shop, shopKind } from '@hotdrop/core/shops';
import type { Admission, Opening, Origin, ScreenOpener } from '../actions/effects';
import { denial } from '../actions/wording';
import type { Agent } from '../agent';
import type { Gameplay } from '../gameplay';
import { Stashes, stashInventoryId } from '../inventory/stashes';
import { Crates } from '../loot/crates';
import type { Character } from '../ports/framework-port';
import type { Shop as ScriptShop, Stash } from '../ports/inventory-port';
import type { PortResult } from '../ports/results';
import type { Task } from '../runtime/task';
import { leash } from '../world/whereabouts';
import { benchScreen, Recipes } from './bench';
import { gangScreen } from './gang';
import type { Screen, ScreenContext } from './screen';
import { Sessions } from './sessions';
import { shopScreen } from './shop';
import { shopCounter } from './shop-counter';
import { documentOf, isStaffMade, StaffScreens } from './staff-screens';
import { stashScreen } from './stash';
import { Stock } from './stock';

const OK = { ok: true } as const;
const always: Admission = () => OK;
const SCRIPT: Origin = { subject: 'script', by: 'script' };

/** Other inventories store an id in a short column, and put it into patterns. */
function safeId(id: string): string {
  return /^[\w.:-]{1,60}$/.test(id)
    ? id
    : createHash('sha256').update(id).digest('hex').slice(0, 32);
}

/** Opens whatever an action can open, and the gang panel, on the inventory's screen or ours. */
export class Screens implements ScreenOpener {
  private readonly sessions: Sessions;
  private readonly recipes: Recipes;
  private readonly crates: Crates;
  private readonly stock = new Stock();
  readonly stashes: Stashes;
  readonly staffMade: StaffScreens;

  constructor(
    private readonly agent: Agent,
    private readonly gameplay: () => Gameplay,
  ) {
    this.sessions = new Sessions(agent);
    this.staffMade = new StaffScreens(agent, gameplay, this.sessions);
    this.recipes = new Recipes(agent.content);
    this.crates = new Crates(agent);
    this.stashes = new Stashes(agent);
  }

  check(character: Character, opening: Opening, origin = SCRIPT): PortResult {
    switch (opening.type) {
      case 'openShop':
        return this.admitToShop(character, opening.shop);
      case 'openBench':
        return this.recipes.at(opening.bench).size > 0 ? OK : denial('refusal.unavailable');
      case 'openStash':
        return this.stashOf(character, opening) ? OK : denial('refusal.notAllowed');
      case 'openCrate':
        return this.agent.loot.rollerOf(opening.table) ? OK : denial('refusal.gone');
      default:
        return this.staffMade.check(character, documentOf(opening), origin);
    }
  }

  *open(
    character: Character,
    opening: Opening,
    admission = always,
    origin = SCRIPT,
  ): Task<PortResult> {
    if (isStaffMade(opening)) {
      return this.staffMade.open(character, documentOf(opening), admission, origin);
    }
    const checked = this.check(character, opening);
    if (!checked.ok) return checked;
    if (opening.type === 'openShop')
      return yield* this.openShop(character, opening.shop, admission);
    if (opening.type === 'openBench') {
      const recipes = () => this.recipes.at(opening.bench);
      return this.show(character, admission, (context) => benchScreen(context, recipes));
    }
    if (opening.type === 'openCrate') {
      const crate = this.crates.search(character, opening, origin);
      return crate.ok ? this.openStored(character, crate.inventoryId, 'take', admission) : crate;
    }
    const stash = opening.type === 'openStash' && this.stashOf(character, opening);
    return stash
      ? yield* this.openStash(character, stash, admission)
      : denial('refusal.unavailable');
  }

  *openStash(character: Character, stash: Stash, admission = always): Task<PortResult> {
    const opened = yield* this.agent.inventory.openStash(character, stash);
    if (opened.ok || opened.code !== 'unsupported') return opened;
    const prepared = this.stashes.prepare(stash);
    if (!prepared.ok) return prepared;
    return this.openStored(character, stashInventoryId(stash), 'full', admission);
  }

  *openScriptShop(character: Character, given: ScriptShop): Task<PortResult> {
    const opened = yield* this.agent.inventory.openShop(character, given);
    if (opened.ok || opened.code !== 'unsupported') return opened;
    const entries = given.entries.map((entry) => ({ ...entry, conditions: [] }));
    const shop = {
      label: given.label,
      description: '',
      account: 'cash',
      inInventory: false,
      entries,
      conditions: [],
    };
    return this.show(character, always, (context) =>
      shopScreen(context, given.id, () => shop, this.stock),
    );
  }

  /** For trading with a published shop without its screen. */
  counterOf(character: Character, key: string, origin: Admission) {
    const admission = this.whileAllowed(character, key, origin);
    const context = { agent: this.agent, gameplay: this.gameplay(), character, admission };
    return shopCounter(context, key, () => this.shopOf(key), this.stock);
  }

  openGangPanel(character: Character): PortResult {
    return this.show(character, always, gangScreen);
  }

  /** One of Hotdrop's own inventories: a grid beside the built-in pockets, or else a list. */
  private openStored(
    character: Character,
    inventoryId: string,
    access: 'full' | 'take',
    admission: Admission,
  ): PortResult {
    if (!this.agent.inventory.isBuiltIn) {
      return this.show(character, admission, (context) =>
        stashScreen(context, this.stashes, inventoryId, access === 'take'),
      );
    }
    const stays = leash(character.source);
    return this.gameplay().windows.open(character, {
      ...{ inventoryId, access },
      admission: () => stays() && admission().ok,
    });
  }

  private *openShop(character: Character, key: string, admission: Admission): Task<PortResult> {
    const shop = this.shopOf(key);
    if (shop?.inInventory) {
      const entries = this.onSale(character, key, shop);
      const opened = yield* this.agent.inventory.openShop(character, {
        id: safeId(key),
        label: shop.label,
        entries,
      });
      if (opened.ok || opened.code !== 'unsupported') return opened;
    }
    return this.show(character, this.whileAllowed(character, key, admission), (context) =>
      shopScreen(context, key, () => this.shopOf(key), this.stock),
    );
  }

  private whileAllowed(character: Character, shop: string, admission: Admission): Admission {
    return () => {
      const admitted = admission();
      return admitted.ok ? this.admitToShop(character, shop) : admitted;
    };
  }

  private admitToShop(character: Character, key: string): PortResult {
    const shop = this.shopOf(key);
    if (!shop) return denial('refusal.gone');
    return this.gameplay().checks.test(character, shop.conditions, { subject: `shop/${key}` });
  }

  /** The inventory's own screen checks nothing, so it gets only what needs no further check. */
  private onSale(character: Character, key: string, { entries }: Shop): ScriptShop['entries'] {
    return entries.flatMap(({ item, price, metadata, conditions, currency, stock }) => {
      const isRationed = stock || conditions.some(({ type }) => type === 'cooldown');
      const isMet = this.gameplay().checks.test(character, conditions, {
        subject: `shop/${key}`,
      }).ok;
      const isRetired = this.agent.content.get(itemKind, item)?.retired;
      return price === undefined || currency || isRationed || isRetired || !isMet
        ? []
        : [{ item, price, metadata }];
    });
  }

  private shopOf(key: string): Shop | undefined {
    return this.agent.content.get(shopKind, key)?.data;
  }

  private stashOf({ characterId }: Character, opening: ActionOf<'openStash'>): Stash | undefined {
    const { stash, owner, label, slots, maxWeight } = opening;
    const profile = this.agent.framework.profile(characterId);
    const gang = this.gameplay().gangs.membershipOf(profile)?.gang;
    const holder = {
      everyone: '',
      character: characterId,
      job: profile?.job?.name,
      gang: gang?.name,
    }[owner];
    if (holder === undefined) return undefined;
    return { id: safeId(holder ? `${stash}:${owner}:${holder}` : stash), label, slots, maxWeight };
  }

  /** Whatever opened it, a screen closes when the player leaves the spot or the bucket. */
  private show(
    character: Character,
    origin: Admission,
    create: (context: ScreenContext) => Screen,
  ): PortResult {
    const { source } = character;
    const stays = leash(source);
    const admission = (): PortResult => {
      if (!this.sessions.isShowing(source, screen)) return denial('refusal.cancelled');
      return stays() ? origin() : denial('refusal.tooFar');
    };
    const screen = create({ agent: this.agent, gameplay: this.gameplay(), character, admission });
    return this.sessions.open(character, screen, admission) ? OK : denial('refusal.unavailable');
  }
}
