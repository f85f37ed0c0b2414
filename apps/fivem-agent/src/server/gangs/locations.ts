import { type GangLocation, MAX_GANG_LOCATIONS } from '@hotdrop/core/gangs';
import { Signal } from '../runtime/signal';
import type { Journal } from '../storage/journal';

const PREFIX = 'gang-location:';

/** What gang members have placed on this server. One whose type is unpublished waits, unseen. */
export class GangLocations {
  readonly changes = new Signal('Updating gang locations');
  private readonly locations = new Map<string, GangLocation>();

  constructor(private readonly journal: Journal) {
    for (const [, location] of journal.entries<GangLocation>(PREFIX)) {
      this.locations.set(location.id, location);
    }
  }

  get(id: string): GangLocation | undefined {
    return this.locations.get(id);
  }

  all(): GangLocation[] {
    return [...this.locations.values()];
  }

  of(gang: string): GangLocation[] {
    return this.all().filter((location) => location.gang === gang);
  }

  /** False if the gang has `limit` of that type already. */
  place(location: Omit<GangLocation, 'id'>, limit: number): boolean {
    const { gang, type } = location;
    const placed = this.of(gang).filter((each) => each.type === type).length;
    if (placed >= limit || this.locations.size >= MAX_GANG_LOCATIONS) return false;
    let number = 1;
    while (this.locations.has(`gang_${gang}_${type}_${number}`)) number += 1;
    const id = `gang_${gang}_${type}_${number}`;
    this.locations.set(id, { ...location, id });
    this.journal.commit([[PREFIX + id, { ...location, id }]]);
    this.changes.tell();
    return true;
  }

  remove(id: string): boolean {
    if (!this.locations.delete(id)) return false;
    this.journal.commit([[PREFIX + id, null]]);
    this.changes.tell();
    return true;
  }
}
