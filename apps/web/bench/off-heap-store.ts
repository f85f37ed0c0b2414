import { KvpStore } from '@hotdrop/sim';

type Slot = { bytes: Buffer; length: number };

/**
 * Copies inventories out of the JavaScript heap, as FXServer's database does. The plain store keeps
 * their strings, and the garbage collector's work on those would count as the agent's.
 */
export class OffHeapStore extends KvpStore {
  private readonly slots = new Map<string, Slot>();

  override get(resource: string, key: string) {
    const slot = this.slots.get(key);
    return slot ? slot.bytes.toString('utf8', 0, slot.length) : super.get(resource, key);
  }

  override write(...[resource, key, value]: Parameters<KvpStore['write']>): void {
    if (typeof value !== 'string' || !key.startsWith('state:inventory:')) {
      this.slots.delete(key);
      super.write(resource, key, value);
      return;
    }
    if (!this.slots.has(key)) super.write(resource, key, '');
    const slot = this.slots.get(key) ?? { bytes: Buffer.alloc(0), length: 0 };
    // Three bytes hold any character.
    if (slot.bytes.length < 3 * value.length) slot.bytes = Buffer.alloc(4 * value.length);
    slot.length = slot.bytes.write(value);
    this.slots.set(key, slot);
  }
}
