import { carrierOf, inventoryKindOf, lockerOrigin } from '@hotdrop/core/inventory';
import { packIdOf } from '@hotdrop/core/packs';
import type { Queries } from '@hotdrop/db';

type Named = { serverId: string; inventoryId: string; other?: string | null };

/** A placed pack is no inventory, and a crate is gone long before its ledger. */
function labelByKind(id: string): string | undefined {
  if (packIdOf(id) !== null) return 'Placed pack';
  return inventoryKindOf({ id }) === 'crate' ? 'Bin or crate' : undefined;
}

/** Looks up every inventory that the rows mention. Gives a function that says what one is called. */
export async function inventoryNamer({ inspection }: Queries, rows: Named[]) {
  const known = new Map<string, Awaited<ReturnType<typeof inspection.names>>>();
  for (const serverId of new Set(rows.map((row) => row.serverId))) {
    const own = rows.filter((row) => row.serverId === serverId);
    const mentioned = own.flatMap(({ inventoryId, other }) =>
      other ? [inventoryId, other] : inventoryId,
    );
    const ids = [...new Set(mentioned.map((id) => lockerOrigin(id) ?? id))];
    const uncarried = ids.filter((id) => carrierOf(id) === null);
    known.set(
      serverId,
      await inspection.names(
        serverId,
        uncarried,
        ids.flatMap((id) => carrierOf(id) ?? []),
      ),
    );
  }

  function nameOf(serverId: string, id: string): string {
    const [origin, carrier] = [lockerOrigin(id), carrierOf(id)];
    if (origin !== null) return `Confiscated from ${nameOf(serverId, origin)}`;
    if (carrier === null) {
      // Every trunk has the same label, and only its id tells it from the others.
      const label = known.get(serverId)?.inventories.get(id)?.label || labelByKind(id);
      return label && label !== id ? `${label} (${id})` : id;
    }
    const name = known.get(serverId)?.characters.get(carrier) ?? carrier;
    return inventoryKindOf({ id }) === 'equipment' ? `${name}'s equipment` : name;
  }

  return (serverId: string, inventoryId: string) => ({
    serverId,
    inventoryId,
    name: nameOf(serverId, inventoryId),
  });
}
