import { countInSlots } from '@hotdrop/core/bridges';
import {
  carriedBy,
  type Exchange,
  type Grant,
  type Inventory,
  inventoryOwner,
  playerInventoryId,
  type Stack,
  type Taking,
} from '@hotdrop/core/inventory';
import { itemKind, itemSchema } from '@hotdrop/core/items';
import { DefinitionMemory } from '../definitions/memory';
import { ItemProblems } from '../definitions/problems';
import type { ItemUses } from '../items/uses';
import type { LootTables } from '../loot/tables';
import type { Character } from '../ports/framework-port';
import type { Given, InventoryPort, Rewrite, Shop, Stash } from '../ports/inventory-port';
import { NOT_LOADED, notLoaded, type PortResult, refusal } from '../ports/results';
import type { Scope } from '../runtime/scope';
import { Signal } from '../runtime/signal';
import { done, type Task } from '../runtime/task';
import { Creation } from './creation';
import { type BridgeHost, InventoryBridge } from './foreign/bridge';
import type { InventoryDriver, InventoryHost } from './foreign/driver';
import { LastKnown } from './foreign/last-known';
import { Purges } from './foreign/purges';
import type { InventoryHooks } from './hooks';
import type { Operation, Operations } from './operations';
import { BuiltInInventory } from './own/built-in';
import { InventoryStore } from './own/store';
import { rewriteForeign, rewriteOwn } from './rewriting';

export type InventoriesParts = Omit<InventoryHost, 'used' | 'mayUse' | 'scope' | 'memory'> & {
  operations: Operations;
  uses: ItemUses;
  hooks: InventoryHooks;
  loot: LootTables;
};

const NOT_RUNNING = refusal(NOT_LOADED, "The server's inventory is not running");
const UNSUPPORTED = refusal('unsupported', "Hotdrop does not support this server's inventory");
const NO_SCREEN = refusal('unsupported', 'The built-in inventory has no screen of its own');

const PLAIN_ITEM = itemSchema.parse({ label: 'Item', maxStack: 0 });

/** The inventory in use. It stays the same object while the one behind it stops and starts. */
export class Inventories implements InventoryPort {
  bridge: InventoryBridge | undefined;
  /** Also keeps the stashes of a server whose inventory has none. */
  readonly store: InventoryStore;
  readonly hooks: InventoryHooks;
  readonly creation: Creation;
  private readonly own: BuiltInInventory;
  readonly memory: DefinitionMemory;
  /** A character's inventory changed outside the journal's ledger. */
  readonly changes = new Signal<[characterId: string]>('Reporting an inventory');
  readonly passes = new Signal('Reporting the set-up');
  /** The built-in inventory came into use, or went out of it. */
  readonly switches = new Signal('Switching inventories');
  private builtIn: BuiltInInventory | undefined;
  private isForeign = false;
  private absence = NOT_RUNNING;
  private readonly problems: ItemProblems;
  private readonly lastKnown: LastKnown;
  readonly purges: Purges;

  constructor(private readonly parts: InventoriesParts) {
    const { journal, content, framework, images, uses, operations } = parts;
    this.store = new InventoryStore(journal, operations, content, (key) => this.asForeignItem(key));
    this.own = new BuiltInInventory(this.store);
    this.hooks = parts.hooks;
    this.creation = new Creation(content, parts.hooks, parts.loot);
    this.memory = new DefinitionMemory(journal);
    this.problems = new ItemProblems(content.problems);
    this.lastKnown = new LastKnown(journal);
    this.purges = new Purges(journal);

    const requestPass = () => this.bridge?.handover.request();
    content.applyWith(itemKind, (key, item) => {
      if (item && !item.retired) this.purges.lift(key);
      if (this.isForeign) this.problems.expect(key);
      requestPass();
    });
    operations.recording.listen((movements, writes) => {
      if (this.bridge) writes.push(...this.bridge.account(movements));
    });
    images.arrivals.listen(requestPass);
    uses.registrations.listen(requestPass);
    framework.onLoad(({ characterId }) => this.builtIn?.prepare(characterId));
    framework.onUnload((character) => this.release(character));
  }

  useBuiltIn(scope: Scope): void {
    const { framework } = this.parts;
    this.isForeign = false;
    this.problems.clear();
    this.builtIn = this.own;
    for (const { characterId } of framework.online()) this.builtIn.prepare(characterId);
    this.switches.tell();
    scope.onClose(() => {
      this.builtIn = undefined;
      this.switches.tell();
    });
  }

  /** Until another inventory runs and has been read back, none of the items is live. */
  expectForeign(isSupported: boolean): void {
    this.absence = isSupported ? NOT_RUNNING : UNSUPPORTED;
    this.isForeign = true;
    for (const key of this.parts.content.keysOf(itemKind)) this.problems.expect(key);
  }

  /** Throws if the inventory is not ready for it. */
  attach(scope: Scope, createDriver: (host: InventoryHost) => InventoryDriver): void {
    const { memory, problems, lastKnown, purges } = this;
    const host: BridgeHost = {
      ...this.parts,
      ...{ scope, memory, problems, lastKnown, purges },
      hasOwnItem: (key) => this.hasOwnItem(key),
      isOwnInventory: (inventoryId) => this.store.read(inventoryId) !== undefined,
      onChange: (characterId) => this.changes.tell(characterId),
      onPass: () => this.passes.tell(),
    };
    this.bridge = new InventoryBridge(host, createDriver);
    scope.onClose(() => {
      this.bridge = undefined;
      for (const character of this.parts.framework.online()) this.release(character);
    });
    this.bridge.handover.start();
  }

  /** Ends when the inventory has every change so far, or it is known why not. */
  *settled(): Task<void> {
    if (this.bridge) yield* this.bridge.handover.settled();
  }

  /** Whether the inventory has an item of this name that did not come from Hotdrop. */
  hasOwnItem(key: string): boolean {
    if (!this.bridge) return false;
    const { table } = this.bridge.driver;
    const name = table.dialect.nameOf(key);
    const running = this.bridge.handover.standing?.running ?? table.running();
    return running.has(name) && !this.memory.get(table.dialect.id, name)?.introduced;
  }

  get isBuiltIn(): boolean {
    return this.builtIn !== undefined;
  }

  /** How the other inventory treats an item, if it has it. */
  foreignRules(item: string) {
    const translated = this.bridge?.translation.translate({
      item,
      count: 1,
      movedFrom: 'anywhere',
    });
    return translated?.ok ? translated.grant : undefined;
  }

  /** What was last seen of a character's items on another inventory, also while they are offline. */
  copyOf(inventoryId: string): Inventory | undefined {
    return this.isForeign ? this.lastKnown.get(inventoryId) : undefined;
  }

  copyIds(): string[] {
    return this.isForeign ? this.lastKnown.ids() : [];
  }

  read(inventoryId: string): Inventory | undefined {
    return this.keeperOf(inventoryId)?.read(inventoryId);
  }

  count(inventoryId: string, item: string): number {
    return this.keeperOf(inventoryId)?.count(inventoryId, item) ?? 0;
  }

  weigh(inventoryId: string): number {
    return this.keeperOf(inventoryId)?.weigh(inventoryId) ?? 0;
  }

  check(inventoryId: string, exchange: Exchange): PortResult {
    return this.keeperOf(inventoryId)?.check(inventoryId, exchange) ?? this.absence;
  }

  carried(characterId: string): Stack[] {
    if (this.builtIn)
      return carriedBy(characterId, this.store.read).flatMap(({ stacks }) => stacks);
    return this.read(playerInventoryId(characterId))?.stacks ?? [];
  }

  /** Without asking another inventory. */
  lastCarried(characterId: string): Stack[] {
    if (this.builtIn) return this.carried(characterId);
    return this.copyOf(playerInventoryId(characterId))?.stacks ?? [];
  }

  /** The characters, offline ones too, who were last seen with an item on another inventory. */
  lastHoldersOf(item: string): string[] {
    return this.lastKnown.holdersOf(item);
  }

  countCarried(characterId: string, item: string): number {
    if (this.builtIn) return countInSlots(this.carried(characterId), item);
    return this.count(playerInventoryId(characterId), item);
  }

  exchange(id: string, { takes, grants }: Exchange, operation: Operation): Task<Given> {
    const made = this.creation.prepare(playerInventoryId(id), grants);
    if (!made.ok) return done(made);
    return (
      this.active?.exchange(id, { takes, grants: made.grants }, operation) ?? done(this.absence)
    );
  }

  give(id: string, grants: Grant[], operation: Operation): Task<Given> {
    return this.exchange(id, { takes: [], grants }, operation);
  }

  take(id: string, taking: Taking, operation: Operation): Task<PortResult> {
    return this.exchange(id, { takes: [taking], grants: [] }, operation);
  }

  get keepsMetadata(): boolean {
    return !this.bridge || this.bridge.driver.setMetadata !== undefined;
  }

  *rewrite(id: string, asked: Rewrite, operation: Operation): Task<PortResult> {
    const made = this.creation.prepare(playerInventoryId(id), asked.grants);
    if (!made.ok) return made;
    const rewrite = { ...asked, grants: made.grants };
    if (this.builtIn) return this.store.change(operation, (each) => rewriteOwn(each, id, rewrite));
    const character = this.parts.framework.byCharacterId(id);
    if (!this.bridge || !character) return notLoaded(id);
    return yield* rewriteForeign(this.bridge, character, rewrite, operation);
  }

  openStash(character: Character, stash: Stash): Task<PortResult> {
    return this.bridge?.inventory.openStash(character, stash) ?? done(this.whyNoScreen());
  }

  openShop(character: Character, shop: Shop): Task<PortResult> {
    return this.bridge?.inventory.openShop(character, shop) ?? done(this.whyNoScreen());
  }

  purge(item: string, operation: Operation): void {
    if (!this.isForeign) {
      this.builtIn?.purge(item, operation);
      return;
    }
    this.purgeForeign(item, operation);
  }

  /** Takes an item from the characters of another inventory, if the server has one. */
  purgeForeign(item: string, operation: Operation): void {
    if (!this.isForeign) return;
    const online = this.parts.framework.online().map(({ characterId }) => characterId);
    this.purges.add(item, operation, [...new Set([...online, ...this.lastKnown.holdersOf(item)])]);
    for (const characterId of online) this.bridge?.watch.look(characterId);
  }

  private get active() {
    return this.builtIn ?? this.bridge?.inventory;
  }

  private keeperOf(inventoryId: string) {
    return inventoryOwner(inventoryId) === null ? this.own : this.active;
  }

  /** For an item of another inventory that lies in one of Hotdrop's stashes. */
  private asForeignItem(key: string) {
    const rules = this.foreignRules(key);
    return (
      rules && { item: { ...PLAIN_ITEM, weight: rules.weight, stack: rules.stack }, retired: false }
    );
  }

  private whyNoScreen(): PortResult {
    if (this.builtIn) return NO_SCREEN;
    return refusal('unavailable', this.absence.message);
  }

  private release(character: Character): void {
    try {
      this.bridge?.watch.farewell(character);
    } finally {
      this.lastKnown.close(playerInventoryId(character.characterId));
    }
  }
}
