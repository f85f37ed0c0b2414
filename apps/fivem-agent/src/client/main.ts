import { registerExport } from '../shared/register-export';
import type { CLIENT_ITEM_EXPORTS } from '../shared/script-api';
import { OxClient } from './bridges/ox';
import { followQbItems } from './bridges/qb';
import { createClient } from './client';
import { startCompat } from './compat';
import { performEffects } from './effects/effects';
import { showProgress } from './effects/progress';
import { startEquipment } from './equipment/equipment';
import { startForms } from './forms/forms';
import { startGangLocations } from './gangs/locations';
import { startHandling } from './handling/handling';
import { controlInventoryScreen } from './inventory/screen-controls';
import { startLootboxes } from './lootboxes/lootboxes';
import { offerMenusToLua } from './menus/lua-menus';
import { startOpeners } from './menus/openers';
import { registerMenuExports } from './menus/registered/exports';
import { presentStaffMenus } from './menus/staff-menus';
import { startNpcs } from './npcs/npcs';
import { startPacks } from './packs/packs';
import { startPlaces } from './places/places';
import { startPoints } from './points/points';
import { Spots } from './points/spots';
import { startRadial } from './radial/radial';
import { answerProbes } from './selftest/selftest';
import { startSpeech } from './speech/speech';
import { startTargeting } from './targeting/targeting';
import { registerTraitExports } from './traits/exports';
import { startVoice } from './voice/voice';

const client = createClient();
const { content, images, messages } = client;
const npcs = startNpcs(client);
registerTraitExports(client, npcs);
startSpeech(client, npcs);
performEffects(client);
showProgress(client);
const spots = new Spots(client.world, client.own);
const targets = startTargeting(client, npcs);
startPoints(client, spots);
startGangLocations(client, spots);
const ox = new OxClient(content, images);
messages.on('oxShop', (id) => ox.openShop(id));
followQbItems(content);
controlInventoryScreen(client);
startEquipment(client);
startPlaces(client);
startLootboxes(client);
startPacks(client, targets);
startForms(client);
startHandling(client);
presentStaffMenus(client);
registerMenuExports(client);
startRadial(client);
startVoice(client);
startOpeners(client);
offerMenusToLua(client);
startCompat(client);
answerProbes(client);
messages.start();

const findItem = (name: unknown) => content.all('item').get(String(name));

const implementations: Record<keyof typeof CLIENT_ITEM_EXPORTS, (name: unknown) => unknown> = {
  GetItemDefinition(name) {
    const item = findItem(name);
    return item ? { ...item, name } : null;
  },
  GetItemImage(name) {
    const hash = findItem(name)?.imageHash;
    return hash ? images.get(hash) : null;
  },
};
for (const [name, implementation] of Object.entries(implementations)) {
  registerExport(name, implementation);
}
