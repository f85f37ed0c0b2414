import { placedPackHolder } from '@hotdrop/core/packs';
import { PackageOpen } from 'lucide-react';
import { buttonClass } from '../../ui/button';
import { Link } from '../../ui/leave-guard';
import { EmptyState } from '../../ui/states';
import type { InventoryRef } from '../inventory/tree';
import { packThingId } from '../map/map-href';

const PACK_PREFIX = placedPackHolder('');

/** For a holder of whom there is only a ledger. */
export function NoInventory({ serverId, inventoryId }: InventoryRef) {
  if (!inventoryId.startsWith(PACK_PREFIX)) {
    return (
      <EmptyState icon={PackageOpen} title="This inventory is not there">
        It is gone, as a pile on the ground is once it has been emptied, or its server has never
        reported it. Its ledger stays.
      </EmptyState>
    );
  }
  const selected = packThingId(serverId, inventoryId.slice(PACK_PREFIX.length));
  return (
    <EmptyState
      icon={PackageOpen}
      title="A placed pack has no inventory"
      action={
        <Link href={`/map?${new URLSearchParams({ selected })}`} className={buttonClass()}>
          Look on the map
        </Link>
      }
    >
      The map shows it for as long as it stands. Its ledger stays.
    </EmptyState>
  );
}
