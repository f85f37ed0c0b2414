'use client';

import { chainOf, type Inventory, inventoryKindOf } from '@hotdrop/core/inventory';
import { packIdOf } from '@hotdrop/core/packs';
import { useQuery } from '@tanstack/react-query';
import { ChevronRight } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { Badge } from '../../ui/badge';
import { Link } from '../../ui/leave-guard';
import { Card, Page, PageBody } from '../../ui/page';
import { Loaded } from '../../ui/states';
import { trpc } from '../api/client';
import { inventoryHref, KIND_LABELS, titleOf } from '../inventory/tree';
import { HistoryLink } from '../recovery/history-link';
import { ServerName } from '../servers/server-name';
import { Activity } from './activity';
import type { Inspection } from './inspection';
import { Inspector } from './inspector';
import { InventoryButtons } from './inventory-buttons';
import { holderHref } from './links';
import { NoInventory } from './no-inventory';

function Breadcrumbs({ inspection, inventory }: { inspection: Inspection; inventory?: Inventory }) {
  const { serverId, tree, name } = inspection;
  const read = (id: string) => tree.inventories.find((each) => each.id === id);
  const around = inventory ? chainOf(inventory, read).slice(1).reverse() : [];
  const crumbs = around.map((each) => {
    const ref = { serverId, inventoryId: each.id };
    return each.parent
      ? { label: titleOf(each, tree), href: inventoryHref(ref) }
      : { label: name, href: holderHref(ref) };
  });
  return (
    <ol aria-label="Breadcrumbs" className="flex flex-wrap items-center gap-1">
      {[{ label: 'Inventories', href: '/inventories' }, ...crumbs].map(({ label, href }) => (
        <li key={href} className="flex items-center gap-1">
          <Link href={href} className="underline underline-offset-2">
            {label}
          </Link>
          <ChevronRight className="size-3.5" />
        </li>
      ))}
      <li aria-current="page">{inventory?.parent ? titleOf(inventory, tree) : name}</li>
    </ol>
  );
}

function Inspected({ inspection }: { inspection: Inspection }) {
  const { serverId, inventoryId, tree, rootIds, name, server } = inspection;
  const inventory = tree.inventories.find(({ id }) => id === inventoryId);
  return (
    <Page
      title={inventory?.parent ? titleOf(inventory, tree) : name}
      description={
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <Breadcrumbs inspection={inspection} inventory={inventory} />
          {inventory && <Badge>{KIND_LABELS[inventoryKindOf(inventory)]}</Badge>}
          <ServerName {...server} />
        </div>
      }
      actions={
        <>
          {packIdOf(inventoryId) === null && (
            <HistoryLink serverId={serverId} inventoryId={inventoryId} />
          )}
          {inventory && <InventoryButtons inspection={inspection} inventory={inventory} />}
        </>
      }
    >
      <PageBody>
        {inventory ? (
          <Inspector inspection={inspection} rootIds={inventory.parent ? [inventoryId] : rootIds} />
        ) : (
          <Card>
            <NoInventory {...inspection} />
          </Card>
        )}
        <Activity
          holder={{ serverId, inventoryId: rootIds[0] ?? inventoryId }}
          inventoryId={inventoryId}
          opensOn={inventory ? 'commands' : 'ledger'}
        />
      </PageBody>
    </Page>
  );
}

export function InspectionPage() {
  const parameters = useSearchParams();
  const ref = { serverId: parameters.get('server') ?? '', inventoryId: parameters.get('id') ?? '' };
  const query = useQuery(trpc.inventories.get.queryOptions(ref));
  return (
    <Loaded query={query}>
      {(inspection) => <Inspected key={inventoryHref(ref)} inspection={inspection} />}
    </Loaded>
  );
}
