import { equipmentId, playerInventoryId } from '@hotdrop/core/inventory';
import { INVENTORY_SCREEN_EXPORTS } from '../../shared/api/inventory-screen';
import { t } from '../../shared/locale';
import type { Client } from '../client';
import { bindKey } from '../key-mapping';
import { registerClientExports } from '../scripts/exports';
import type { InventoryScreen } from './screen';

const COMMAND = 'hotdrop_inventory';
const SCALES = { least: 0.5, most: 1.5 };

function setVariable(screen: InventoryScreen, key: unknown, value: unknown): void {
  const name = String(key).toLowerCase();
  const isScale = typeof value === 'number' && value >= SCALES.least && value <= SCALES.most;
  if (name === 'disabled' && typeof value === 'boolean') screen.disable(value);
  else if (name === 'celsius' && typeof value === 'boolean') screen.configure({ celsius: value });
  else if (name === 'scale' && isScale) screen.configure({ scale: value });
  else {
    console.warn(
      `Inventory:SetConfigVariable ignored "${name.slice(0, 100)}". It takes Disabled or Celsius ` +
        `with a boolean, or Scale with a number from ${SCALES.least} to ${SCALES.most}.`,
    );
  }
}

/** Mapped only once it is known to be wanted, so that it is never listed beside ox's or qb's key. */
function mapKey({ own, inventoryScreen }: Client): void {
  let isMapped = false;
  own.onChange(() => {
    if (isMapped || !own.state.usesBuiltInInventory) return;
    isMapped = true;
    const key = GetConvar('hotdrop_inventory_key', 'TAB').toUpperCase();
    inventoryScreen.configure({ key });
    const toggle = () => {
      const isFree = inventoryScreen.isOpen || !(IsPauseMenuActive() || IsNuiFocused());
      if (isFree && own.state.usesBuiltInInventory) emit('Inventory:Toggle', false);
    };
    RegisterCommand(COMMAND, toggle, false);
    bindKey(COMMAND, t('inventory.key'), key);
  });
}

function obeyEvents({ own, inventoryScreen: screen }: Client): void {
  function obey(event: string, handle: (...given: unknown[]) => void): void {
    onNet(event, (...given: unknown[]) => {
      if (own.state.usesBuiltInInventory) handle(...given);
    });
  }
  obey('Inventory:Toggle', (closeOnly) => {
    if (screen.isOpen || closeOnly) screen.close();
    else screen.open();
  });
  obey('Inventory:ForceClose', (reason) => {
    const wasOpen = screen.isOpen;
    screen.close();
    if (wasOpen && reason && typeof reason === 'string') screen.notify(reason);
  });
  // The client can only ask. The server opens it if a server script has granted it.
  obey('openinventory', (inventoryId) => emitNet('Inventory:Access', inventoryId));
  obey('Inventory:Notify', (message) => screen.notify(String(message ?? '')));
  obey('Inventory:TryEquip', (inventoryId, itemId, slot) => {
    const stack = { inventoryId: String(inventoryId), stackId: String(itemId) };
    const to = { inventoryId: equipmentId(own.state.characterId), slot: String(slot) };
    screen.ask(slot ? { type: 'move', ...stack, to } : { type: 'equip', ...stack });
  });
  // A script may set these before the server has said which inventory it uses.
  onNet('Inventory:SetConfigVariable', (key: unknown, value: unknown) =>
    setVariable(screen, key, value),
  );
}

/** The key, the events and the export through which players and scripts work the screen. */
export function controlInventoryScreen(client: Client): void {
  const { messages, own, provider, inventoryScreen } = client;
  mapKey(client);
  obeyEvents(client);
  registerClientExports(provider, INVENTORY_SCREEN_EXPORTS, {
    GetStatus: () => inventoryScreen.isOpen,
  });

  // While it is closed no patches arrive, and only the counts tell of a change.
  messages.on('own', (_state, counts) => {
    const { characterId, usesBuiltInInventory } = own.state;
    if (!usesBuiltInInventory || !characterId || inventoryScreen.isOpen) return;
    if (Object.keys(counts).length > 0) emit('Inventory:Update', playerInventoryId(characterId));
  });
}
