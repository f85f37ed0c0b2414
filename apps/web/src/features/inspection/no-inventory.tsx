import { inventoryKindOf } from '@hotdrop/core/inventory';
import { packIdOf } from '@hotdrop/core/packs';
import { PackageOpen } from 'lucide-react';
import { buttonClass } from '../../ui/button';
import { formatCount } from '../../ui/format';
import { Link } from '../../ui/leave-guard';
import { EmptyState } from '../../ui/states';
import { packThingId } from '../map/map-href';
import type { Inspection } from './inspection';

function absenceOf(id: string): { title: string; why: string } {
  if (packIdOf(id) !== null) {
    const why = 'It has been used up, picked up, cleaned up or removed.';
    return { title: 'This pack is no longer there', why };
  }
  if (inventoryKindOf({ id }) === 'crate') {
    const why =
      'Each filling of a bin or a crate is an inventory, which lasts until the next is due.';
    return { title: 'This filling is gone', why };
  }
  const why =
    'It is gone, as a pile on the ground is once it has been emptied, or its server has never reported it.';
  return { title: 'This inventory is not there', why };
}

/** For a holder of whom there is only a ledger. */
export function NoInventory({ serverId, inventoryId, pack }: Inspection) {
  if (pack) {
    const selected = packThingId(serverId, pack.id);
    return (
      <EmptyState
        icon={PackageOpen}
        title={`${formatCount(pack.servings, 'serving')} of ${pack.item} left`}
        action={
          <Link href={`/map?${new URLSearchParams({ selected })}`} className={buttonClass()}>
            Show on the map
          </Link>
        }
      >
        Placed by {pack.placedBy}. Servings are in the ledgers of those who took them.
      </EmptyState>
    );
  }
  const { title, why } = absenceOf(inventoryId);
  return (
    <EmptyState icon={PackageOpen} title={title}>
      {why} Its ledger stays.
    </EmptyState>
  );
}
