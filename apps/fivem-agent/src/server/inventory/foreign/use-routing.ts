import { itemKind } from '@hotdrop/core/items';
import * as z from 'zod';
import type { ItemUses } from '../../items/uses';
import { bootedAt } from '../../runtime/resources';
import { spawn } from '../../runtime/task';
import type { InventoryHost, NativeUse } from './driver';
import type { ForeignParts } from './foreign-inventory';

const CLAIMS_KEY = 'use-callbacks';
const HAS_ITS_OWN =
  'Another script already handles using this item, and Hotdrop leaves that to it.';
const IS_NEVER_USED_UP =
  'On this server a use does not consume it. Set "consume" to 1, or do not remove it on use.';

/** The names whose callback was Hotdrop's, which a framework may keep after Hotdrop restarts. */
type Claims = { boot: number; names: string[] };

const slotSchema = z.object({ slot: z.number() });

/** Brings the inventory's uses of Hotdrop's items to `ItemUses`. */
export class UseRouting {
  private readonly claimed = new Set<string>();
  private readonly earlierClaims: Set<string>;
  private keysByName = new Map<string, string>();
  private blocked: string[] = [];
  private reported = new Map<string, string>();

  constructor(
    private readonly host: Omit<InventoryHost, 'used' | 'mayUse'>,
    private readonly parts: ForeignParts,
    private readonly uses: ItemUses,
  ) {
    const claims = host.journal.read<Claims>(CLAIMS_KEY);
    this.earlierClaims = new Set(claims?.boot === bootedAt() ? claims.names : []);
    host.scope.onClose(() => this.reportProblems(new Map()));
  }

  /** A framework keeps one callback for each item, so Hotdrop never takes another script's place. */
  claim(): void {
    const { driver, translation, handover } = this.parts;
    this.keysByName = new Map(this.uses.items().map((key) => [translation.nameOf(key), key]));
    const callbacks = this.host.framework.driver?.useCallbacks;
    const unclaimed = [...this.keysByName].filter(([name]) => !this.claimed.has(name));
    const blocked: string[] = [];

    for (const [name, key] of callbacks ? unclaimed : []) {
      if (callbacks?.has(name) && !this.earlierClaims.has(name)) {
        const definition = handover.standing?.running.get(name);
        if (!definition || !driver.reportsUse?.(definition)) blocked.push(key);
        continue;
      }
      callbacks?.set(name, (source, slot) => {
        const use = { source: Number(source), name, slot: slotSchema.safeParse(slot).data?.slot };
        if (this.host.scope.isOpen) this.usedFromSlot(use);
      });
      this.claimed.add(name);
      driver.onUsable?.();
    }
    if (unclaimed.length > blocked.length && callbacks) {
      const names = [...new Set([...this.earlierClaims, ...this.claimed])];
      this.host.journal.commit([[CLAIMS_KEY, { boot: bootedAt(), names }]]);
    }
    this.blocked = blocked;
  }

  /** After a pass, when the definitions are known. */
  report(): void {
    const keepsakes = [...this.keysByName.values()].filter((key) => this.wouldTakeAKeepsake(key));
    const problems = new Map(keepsakes.map((key) => [key, IS_NEVER_USED_UP]));
    for (const key of this.blocked) problems.set(key, HAS_ITS_OWN);
    this.reportProblems(problems);
  }

  used(native: NativeUse, isSpent: boolean): void {
    const found = this.identify(native);
    if (!found) return;
    const { character, ...use } = found;
    spawn(this.host.mainThread, 'Using an item', this.uses.use(character, { ...use, isSpent }));
  }

  /** Whether the inventory may go on to spend the item itself. */
  mayUse(native: NativeUse): boolean {
    const use = this.identify(native);
    if (!use) return true;
    if (!this.uses.isTakenOver(use.item)) return this.uses.permits(use.character, use.item);
    // Whatever came between the inventory's spending it and Hotdrop's hearing so would lose it.
    this.host.mainThread.run(() => this.host.scope.isOpen && this.usedFromSlot(native));
    return false;
  }

  /** Undefined unless it is an item for which Hotdrop has something to do. */
  private identify({ source, name, slot, metadata: raw }: NativeUse) {
    const { translation, framework } = this.parts;
    const character = framework.bySource(source);
    const { item: key, metadata } = translation.identify(name, raw);
    const item = this.keysByName.get(translation.nameOf(key));
    if (!character || item === undefined || this.wouldTakeAKeepsake(item)) return undefined;
    return { character, item, metadata, stackId: slot === undefined ? undefined : String(slot) };
  }

  /** The server's own phone, say, must not vanish because the catalogue's is used up. */
  private wouldTakeAKeepsake(key: string): boolean {
    const { driver, translation, handover } = this.parts;
    const name = translation.nameOf(key);
    const definition = handover.standing?.running.get(name);
    if (!definition || !driver.isNeverUsedUp?.(definition)) return false;
    const isOurs = this.host.memory.get(driver.table.dialect.id, name)?.introduced;
    return !isOurs && this.uses.isRemovedOnUse(key);
  }

  /** Any script can call a framework's callback, so what the player holds is read afresh. */
  private usedFromSlot(use: NativeUse): void {
    const slots = this.parts.driver.read(use.source)?.slots ?? [];
    const held = slots.find(({ item, slot }) => item === use.name && slot === (use.slot ?? slot));
    if (held) this.used({ ...use, metadata: held.metadata }, false);
  }

  private reportProblems(problems: Map<string, string>): void {
    for (const key of new Set([...this.reported.keys(), ...problems.keys()])) {
      const ref = { kind: itemKind.name, key };
      this.host.content.problems.set(ref, 'not_usable', problems.get(key) ?? null);
    }
    this.reported = problems;
  }
}
