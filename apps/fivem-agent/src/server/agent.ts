import { ExportUsage } from './api/usage';
import { Bridges } from './bridges/bridges';
import { JoinGuard } from './bridges/join-guard';
import { ClientSync } from './clients/client-sync';
import { ContentStore } from './content/content-store';
import { Releases } from './content/releases';
import { Documents } from './document-store/documents';
import { Framework } from './frameworks/framework';
import { InventoryHooks } from './inventory/hooks';
import { Inventories } from './inventory/inventories';
import { Operations } from './inventory/operations';
import { CustomItems } from './items/custom-items';
import { ImageCache } from './items/images';
import { ItemUses } from './items/uses';
import { LootTables } from './loot/tables';
import { MainThread } from './runtime/main-thread';
import { Journal } from './storage/journal';

/** Builds the parts that features share, synchronously and from local storage alone. */
export function createAgent() {
  const mainThread = new MainThread();
  const journal = new Journal(mainThread);
  const operations = new Operations(journal);
  const content = new ContentStore(journal);
  const images = new ImageCache(content);
  const clients = new ClientSync(content, images);
  const framework = new Framework(operations);
  const hooks = new InventoryHooks();
  const uses = new ItemUses(content, framework, hooks);
  const loot = new LootTables(content, journal);

  const shared = { mainThread, journal, operations, content, images, clients, uses, framework };
  const inventory = new Inventories({ ...shared, hooks, loot });
  const bridges = new Bridges({ ...shared, inventory });

  return {
    ...shared,
    loot,
    inventory,
    bridges,
    exportUsage: new ExportUsage(),
    documents: new Documents(journal),
    releases: new Releases(journal, content),
    guard: new JoinGuard(mainThread, bridges, inventory),
    customItems: new CustomItems(journal, content, inventory),
  };
}

export type Agent = ReturnType<typeof createAgent>;
