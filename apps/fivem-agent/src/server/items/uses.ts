import type { Condition } from '@hotdrop/core/actions';
import { type JsonObject, jsonEquals } from '@hotdrop/core/content';
import { playerInventoryId } from '@hotdrop/core/inventory';
import { isUsable, itemKind } from '@hotdrop/core/items';
import type { Interactions, Offer } from '../actions/interactions';
import { denial } from '../actions/wording';
import type { ContentStore } from '../content/content-store';
import type { InventoryHooks } from '../inventory/hooks';
import type { Character, FrameworkPort } from '../ports/framework-port';
import { type PortResult, refusal } from '../ports/results';
import { guarded } from '../runtime/log';
import { Signal } from '../runtime/signal';
import type { Task } from '../runtime/task';

export type Use = {
  item: string;
  stackId?: string;
  /** Where it lies, if not in the pockets. */
  inventoryId?: string;
  slot?: string;
  metadata?: JsonObject;
  /** The inventory has already taken what the use costs. */
  isSpent: boolean;
  /** A server script has asked for it, so the player may not be at their keys. */
  isScripted?: boolean;
};

type Handler = {
  resource: string;
  callback: (...args: unknown[]) => unknown;
  /** As scripts written for ESX and QBCore do. */
  takesItemItself?: boolean;
};

/** A feature that takes over the whole use of some items, and what it costs. */
export type UseFeature = {
  handles(item: string): boolean;
  /** A refusal's message is for the player. */
  use(character: Character, use: Use): Task<PortResult>;
};

/** What using an item does, the same on every inventory. */
export class ItemUses {
  readonly registrations = new Signal('Routing a use');
  /** Set at start-up. It cannot be passed in, as it needs the inventory, which needs this. */
  interactions: Interactions | undefined;
  private readonly handlers = new Map<string, Handler>();
  private readonly features: UseFeature[] = [];

  constructor(
    private readonly content: ContentStore,
    private readonly framework: FrameworkPort,
    private readonly hooks: InventoryHooks,
  ) {
    on('onResourceStop', (stopped: string) => {
      for (const [item, { resource }] of this.handlers) {
        if (resource === stopped) this.handlers.delete(item);
      }
    });
  }

  /** The last registration for an item wins, as in the frameworks. */
  register(item: string, handler: Handler): void {
    this.handlers.set(item, handler);
    this.registrations.tell();
  }

  listHandlers(): Array<{ resource: string; name: string }> {
    return [...this.handlers].map(([name, { resource }]) => ({ resource, name }));
  }

  addFeature(feature: UseFeature): void {
    this.features.push(feature);
    this.registrations.tell();
  }

  /** The items for which Hotdrop has something to do. The rest are left to their own scripts. */
  items(): string[] {
    const described = this.content.keysOf(itemKind).filter((key) => this.doesSomething(key));
    return [...new Set([...this.handlers.keys(), ...described])];
  }

  /** Whether a feature takes the item itself, so that an inventory had better not spend it. */
  isTakenOver(item: string): boolean {
    return this.featureOf(item) !== undefined;
  }

  /** For an inventory that is about to spend the item itself. Tells the player why not. */
  permits(character: Character, item: string): boolean {
    const checked = this.interactions?.check(character, this.offerOf({ item, isSpent: true }));
    return this.report(character, checked ?? { ok: true }).ok;
  }

  /** The caller has seen that the character holds it. The cost comes first, so it pays out once. */
  *use(character: Character, use: Use): Task<PortResult> {
    const { item, metadata = {} } = use;
    if (!this.interactions || !this.doesSomething(item)) {
      return refusal('not_usable', `Using "${item}" does nothing`);
    }
    const { source, characterId } = character;
    const { stackId = '', inventoryId = playerInventoryId(characterId), slot = '' } = use;
    const payload = () => ({ source, inventoryId, item: { id: stackId, name: item, metadata } });
    const isAllowed = use.isSpent || this.hooks.allows('useItem', item, payload);
    if (!isAllowed) return this.report(character, denial('refusal.notAllowed'));
    const feature = this.featureOf(item);
    if (feature) return this.report(character, yield* feature.use(character, use));

    const result = yield* this.interactions.run(character, this.offerOf(use));
    if (!result.ok) return this.report(character, result);

    const { useServer, useClient } = this.content.get(itemKind, item)?.data.events ?? {};
    if (useServer) emit(useServer, source, stackId, inventoryId, slot);
    if (useClient) emitNet(useClient, source, stackId);
    const handler = this.handlers.get(item);
    guarded(`The use callback of "${item}" in ${handler?.resource}`, () =>
      handler?.callback(source, { name: item, metadata }),
    );
    return result;
  }

  private report({ source }: Character, result: PortResult): PortResult {
    if (!result.ok) this.framework.notify(source, result.message, 'error');
    return result;
  }

  private offerOf({ item, stackId, isSpent }: Use): Offer {
    const onUseNow = () => this.content.get(itemKind, item)?.data.onUse;
    const onUse = onUseNow();
    const isPaidFor = isSpent || this.handlers.get(item)?.takesItemItself;
    const cost = { item, stackId, isUse: true, count: this.isRemovedOnUse(item) ? 1 : 0 };
    const held: Condition = { type: 'items', items: [{ item, count: 1 }], any: false };
    return {
      // It may be handed to someone else while a progress bar runs.
      conditions: [...(onUse?.conditions ?? []), ...(isSpent ? [] : [held])],
      actions: onUse?.actions ?? [],
      takes: isPaidFor ? [] : [cost],
      subject: `item/${item}`,
      cause: 'use',
      by: `item/${item}`,
      admission: () => (jsonEquals(onUse, onUseNow()) ? { ok: true } : denial('refusal.gone')),
    };
  }

  private featureOf(item: string): UseFeature | undefined {
    return this.features.find((feature) => feature.handles(item));
  }

  private doesSomething(key: string): boolean {
    if (this.featureOf(key)) return true;
    const { onUse, events, usable, uses } = this.content.get(itemKind, key)?.data ?? {};
    const isDescribed = onUse || events?.useServer || events?.useClient || (usable && uses);
    return Boolean(isDescribed) || this.isRemovedOnUse(key) || this.handlers.has(key);
  }

  isRemovedOnUse(key: string): boolean {
    const item = this.content.get(itemKind, key)?.data;
    return item !== undefined && isUsable(item) && item.removeOnUse;
  }
}
