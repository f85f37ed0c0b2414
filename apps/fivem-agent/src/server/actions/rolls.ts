import { lootTableKind, type Roll } from '@hotdrop/core/loot';
import type { Agent } from '../agent';

// So that a roll which could never fit does not block its player for good.
const KEPT_MS = 60 * 60_000;

/** A roll stands until it is paid out. Otherwise a player could leave room for the prize alone. */
export class UnpaidRolls {
  private readonly unpaid = new Map<string, { rolls: Roll[]; until: number }>();

  constructor(private readonly agent: Agent) {
    agent.content.onChange(lootTableKind, () => this.unpaid.clear());
  }

  /** Undefined if one of the tables is gone. */
  of(characterId: string, tableKeys: string[]): Roll[] | undefined {
    const { loot } = this.agent;
    if (tableKeys.length === 0) return [];
    if (!tableKeys.every((key) => loot.rollerOf(key))) return undefined;

    for (const [key, { until }] of this.unpaid) if (until < Date.now()) this.unpaid.delete(key);
    const key = JSON.stringify([characterId, tableKeys]);
    const kept = this.unpaid.get(key) ?? {
      rolls: tableKeys.flatMap((table) => loot.roll(table, characterId) ?? []),
      until: Date.now() + KEPT_MS,
    };
    this.unpaid.set(key, kept);
    return kept.rolls;
  }

  paid(characterId: string, tableKeys: string[]): void {
    this.unpaid.delete(JSON.stringify([characterId, tableKeys]));
  }
}
