import { createAgent } from './agent';
import { registerExports } from './api/exports';
import { registerConsoleCommand } from './commands/console';
import { createProvider, startCompat } from './compat/compat';
import { componentsFromExports } from './components/from-exports';
import { offerComponents } from './components/own-components';
import { boundTo, databaseComponent } from './document-store/database';
import { startEquipment } from './equipment/equipment';
import { startLiveEvents } from './events/live-events';
import { servePlayerList } from './forms/player-list';
import { characterExports } from './frameworks/exports';
import { startGameplay } from './gameplay';
import { handlingExports } from './handling/exports';
import { inventoryExports } from './inventory/exports';
import { startInventoryScripts } from './inventory/scripts/scripts';
import { itemExports } from './items/exports';
import { DashboardLink } from './link/dashboard-link';
import { startLoadingScreen } from './loading-screen/loading-screen';
import { lootExports } from './loot/give-loot';
import { startLootboxes } from './lootboxes/lootboxes';
import { packExports } from './packs/exports';
import { groundExports } from './places/ground-exports';
import { searchExports } from './places/search-api';
import { speakingExports } from './voice/speaking-exports';
import { serveUploads } from './voice/uploads';
import { worldExports } from './world/exports';

const agent = createAgent();
const gameplay = startGameplay(agent);
const database = databaseComponent(agent.documents);
const provider = createProvider(agent);
startEquipment(agent, gameplay);
servePlayerList(agent);
serveUploads(agent, gameplay.speech);
startLoadingScreen(agent);

const exportCalls = registerExports(agent, provider, {
  ...characterExports(agent),
  ...inventoryExports(agent, gameplay),
  ...startInventoryScripts(agent, gameplay),
  ...groundExports(agent, gameplay.places),
  ...searchExports(agent, gameplay.places),
  ...handlingExports(agent),
  ...startLiveEvents(agent),
  ...itemExports(agent),
  ...lootExports(agent, gameplay.rewards),
  ...startLootboxes(agent, gameplay),
  ...packExports(agent, gameplay.packs),
  ...speakingExports(agent, gameplay.speaking),
  ...worldExports(agent, gameplay),
  GetDatabase: (caller) => boundTo(caller, database),
});
offerComponents(agent.mainThread, { ...componentsFromExports(exportCalls), Database: database });

agent.bridges.start();
startCompat(agent, provider);
registerConsoleCommand(agent, new DashboardLink(agent, gameplay));
