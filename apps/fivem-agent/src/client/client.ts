import { PROVIDED_CONVAR } from '../shared/providable';
import { namesIn, Provider, realResource } from '../shared/provide';
import { ClientContent } from './content';
import { ClientImages } from './images';
import { InventoryScreen } from './inventory/screen';
import { Menus } from './menus/menus';
import { ServerMessages } from './messages';
import { showNotice } from './notices';
import { Nui } from './nui/nui';
import { ServerScreens } from './nui/screens';
import { Own } from './own-state';
import { createWorld } from './world/world';

/** Builds the parts that the client's features share. */
export function createClient() {
  const messages = new ServerMessages();
  const content = new ClientContent();
  const images = new ClientImages();

  messages.on('document', (id, view) => content.stage(id, view));
  messages.on('patch', (id, fields) => content.stagePatch(id, fields));
  messages.on('current', () => {
    content.switchOver();
    emit('hotdrop:contentChanged');
  });
  messages.on('image', (hash, base64) => images.receive(hash, base64));
  messages.on('notice', showNotice);

  const own = new Own(messages);
  const nui = new Nui(content, images);
  const screens = new ServerScreens(nui.page, messages);
  const provider = new Provider(() => namesIn(PROVIDED_CONVAR).filter((it) => !realResource(it)));
  const inventoryScreen = new InventoryScreen({ messages, content, own, nui });
  const world = createWorld(own, nui);
  const menus = new Menus(nui.page, world.frames);
  return { menus, messages, content, images, own, nui, screens, provider, inventoryScreen, world };
}

export type Client = ReturnType<typeof createClient>;
