import type { HandlingView } from '@hotdrop/core/handling';
import type { Client } from '../client';
import { guarded, onOwnStop } from '../lifetime';
import { TunedVehicle } from './tuned-vehicle';

const LOOK_INTERVAL_MS = 250;

/** Often not the model's name: vehicles.meta chooses it, and several models can share one. */
function handlingNameOf(vehicle: number): number {
  return GetVehicleHandlingInt(vehicle, 'CHandlingData', 'handlingName') | 0;
}

/** A driver's own game moves the vehicle, so each player tunes the ones that they get into. */
export function startHandling({ content }: Client): void {
  const tuned = new Map<number, TunedVehicle>();
  let views = new Map<number, HandlingView>();
  let timer: ReturnType<typeof setInterval> | undefined;
  let isStale = false;

  function update() {
    for (const [handle, vehicle] of tuned) {
      // The game reuses handles.
      const isThere = IsEntityAVehicle(handle) && handlingNameOf(handle) === vehicle.nameHash;
      const view = views.get(vehicle.nameHash);
      if (isThere) vehicle.follow(view);
      if (!isThere || !view) tuned.delete(handle);
    }
  }

  function look() {
    update();
    const handle = GetVehiclePedIsIn(PlayerPedId(), false);
    if (handle === 0 || tuned.has(handle)) return;
    const nameHash = handlingNameOf(handle);
    if (!views.has(nameHash)) return;
    tuned.set(handle, new TunedVehicle(handle, nameHash));
    update();
  }

  const lookSafely = () => guarded('Tuning a vehicle', look);

  content.onChange('handling', () => {
    isStale = true;
  });
  on('hotdrop:contentChanged', () => {
    if (!isStale) return;
    isStale = false;
    // Sorted, so that every player picks the same of two keys that differ only in case.
    const documents = [...content.all('handling')].sort(([a], [b]) => (a < b ? -1 : 1));
    views = new Map(documents.map(([key, view]) => [GetHashKey(key) | 0, view]));
    if (timer) clearInterval(timer);
    timer = views.size > 0 ? setInterval(lookSafely, LOOK_INTERVAL_MS) : undefined;
    lookSafely();
  });
  onOwnStop(() => {
    views.clear();
    update();
  });
}
