import type { NewInventory } from '@hotdrop/core/inventory';
import { LootRoller, lootOdds, lootTableKind, type Roll, tallyOf } from '@hotdrop/core/loot';
import type { ContentStore } from '../content/content-store';
import { refusal } from '../ports/results';
import { log } from '../runtime/log';
import { secureRandom } from '../runtime/random';
import type { Journal } from '../storage/journal';

const pityKey = (characterId: string, table: string) =>
  `pity:${JSON.stringify([characterId, table])}`;

export const noLootTable = (key: string) =>
  refusal('unknown_loot_table', `This server has no loot table "${key}"`);

/** Every roll on this server is made here. */
export class LootTables {
  private readonly rollers = new Map<string, LootRoller>();

  constructor(
    private readonly content: ContentStore,
    private readonly journal: Journal,
  ) {
    // Any table may be nested in any other.
    content.onChange(lootTableKind, () => this.rollers.clear());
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

  /** Pity is for a character's rolls, and moves on only with `countForPity`. */
  roll(key: string, characterId?: string): Roll | undefined {
    const misses = characterId === undefined ? undefined : this.missesOf(characterId, key);
    const roll = this.rollerOf(key)?.roll(secureRandom, misses);
    // The dashboard has no odds to hold a script's table against.
    if (roll && this.content.get(lootTableKind, key)?.layer !== 'script') {
      this.journal.commit([], { tallies: [tallyOf(roll)] });
    }
    return roll;
  }

  /** Call it in the record that makes the roll the character's. */
  countForPity(characterId: string, { odds, isLucky }: Roll): void {
    if (!odds.pity) return;
    const misses = this.missesOf(characterId, odds.key) + 1;
    this.journal.commit([[pityKey(characterId, odds.key), isLucky ? null : { misses }]]);
  }

  /** How many unlucky rolls the character has had in a row. */
  missesOf(characterId: string, key: string): number {
    return this.journal.read<{ misses: number }>(pityKey(characterId, key))?.misses ?? 0;
  }
}
