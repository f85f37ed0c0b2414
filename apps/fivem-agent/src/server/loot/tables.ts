import type { NewInventory } from '@hotdrop/core/inventory';
import { LootRoller, lootOdds, lootTableKind, type Roll, tallyOf } from '@hotdrop/core/loot';
import type { ContentStore } from '../content/content-store';
import { type PortRefusal, type PortResult, refusal, UNCERTAIN } from '../ports/results';
import { log } from '../runtime/log';
import { secureRandom } from '../runtime/random';
import type { Task } from '../runtime/task';
import type { Journal } from '../storage/journal';

// So that a roll which could never fit does not block its player for good.
const KEPT_MS = 60 * 60_000;

const pityKey = (characterId: string, table: string) =>
  `pity:${JSON.stringify([characterId, table])}`;

export const noLootTable = (key: string) =>
  refusal('unknown_loot_table', `This server has no loot table "${key}"`);

/** Every roll on this server is made here. */
export class LootTables {
  private readonly rollers = new Map<string, LootRoller>();
  private readonly unpaid = new Map<string, { rolls: Roll[]; until: number }>();

  constructor(
    private readonly content: ContentStore,
    private readonly journal: Journal,
  ) {
    // Any table may be nested in any other.
    content.onChange(lootTableKind, () => {
      this.rollers.clear();
      this.unpaid.clear();
    });
  }

  rollerOf(key: string): LootRoller | undefined {
    const known = this.rollers.get(key);
    if (known || !this.content.get(lootTableKind, key)) return known;
    const odds = lootOdds(key, (each) => this.content.get(lootTableKind, each)?.data);
    if (odds.ok) this.rollers.set(key, new LootRoller(odds));
    else log.warn(`The loot table "${key}" cannot be rolled. It ${odds.problem}.`);
    return this.rollers.get(key);
  }

  /** The shape of a new inventory that the table fills. */
  containerOf(key: string): NewInventory {
    return this.content.get(lootTableKind, key)?.data.container ?? { preset: 'default' };
  }

  /** Without `misses` there is no pity, as for a container. */
  roll(key: string, misses?: number): Roll | undefined {
    const roll = this.rollerOf(key)?.roll(secureRandom, misses);
    // The dashboard has no odds to hold a script's table against.
    if (roll && this.content.get(lootTableKind, key)?.layer !== 'script') {
      this.journal.commit([], { tallies: [tallyOf(roll)] });
    }
    return roll;
  }

  /**
   * Rolls each table for a character. Call it within `journal.together`. What `pay` refuses stays
   * rolled, or a player could leave room for the prize alone.
   */
  *rollFor<Result extends PortResult>(
    characterId: string,
    keys: string[],
    pay: (rolls: Roll[]) => Task<Result>,
  ): Task<Result | PortRefusal> {
    if (keys.length === 0) return yield* pay([]);
    const missing = keys.find((key) => !this.rollerOf(key));
    if (missing !== undefined) return noLootTable(missing);

    // A roll stands only for the count that it was made at, or one guarantee could be kept twice.
    const before = keys.map((key) => [key, this.missesOf(characterId, key)] as const);
    const id = JSON.stringify([characterId, before]);
    const kept = this.takeUnpaid(id);
    const rolls = keys.flatMap((key, index) => {
      const misses = this.missesOf(characterId, key);
      const roll = kept?.rolls[index] ?? this.roll(key, misses);
      // At once, so that no other roll gets the same guarantee while this one is being paid.
      if (roll?.odds.pity) this.setMisses(characterId, key, roll.isLucky ? 0 : misses + 1);
      return roll ?? [];
    });

    const result = yield* pay(rolls);
    if (result.ok || result.code === UNCERTAIN) return result;
    for (const [key, misses] of before) this.setMisses(characterId, key, misses);
    this.unpaid.set(id, kept ?? { rolls, until: Date.now() + KEPT_MS });
    return result;
  }

  /** How many unlucky rolls the character has had in a row. */
  missesOf(characterId: string, key: string): number {
    return this.journal.read<{ misses: number }>(pityKey(characterId, key))?.misses ?? 0;
  }

  private setMisses(characterId: string, key: string, misses: number): void {
    if (misses === this.missesOf(characterId, key)) return;
    this.journal.commit([[pityKey(characterId, key), misses > 0 ? { misses } : null]]);
  }

  private takeUnpaid(id: string) {
    for (const [each, { until }] of this.unpaid) if (until < Date.now()) this.unpaid.delete(each);
    const kept = this.unpaid.get(id);
    this.unpaid.delete(id);
    return kept;
  }
}
