import { carrierOf } from '@hotdrop/core/inventory';
import { Card } from '../../ui/page';
import { Tab, TabList, TabPanel, Tabs } from '../../ui/tabs';
import type { InventoryRef } from '../inventory/tree';
import { CommandList } from '../players/command-list';
import { LedgerTable } from './ledger-table';

type ActivityProps = {
  holder: InventoryRef;
  inventoryId?: string;
  opensOn?: 'commands' | 'ledger';
};

/** What has happened to an outermost inventory, and for a character to all of theirs. */
export function Activity({ holder, inventoryId, opensOn = 'commands' }: ActivityProps) {
  const { serverId } = holder;
  const characterId = carrierOf(holder.inventoryId);
  const filter = characterId
    ? { serverId, characterId }
    : { serverId, inventoryId: inventoryId ?? holder.inventoryId };
  return (
    <Card>
      <Tabs defaultValue={opensOn}>
        <TabList className="px-4">
          <Tab value="commands">Commands</Tab>
          <Tab value="ledger">Ledger</Tab>
        </TabList>
        <TabPanel value="commands">
          <CommandList filter={filter} empty="Staff have not given or taken anything." />
        </TabPanel>
        <TabPanel value="ledger" className="flex max-h-[32rem] flex-col">
          <LedgerTable holder={holder} />
        </TabPanel>
      </Tabs>
    </Card>
  );
}
