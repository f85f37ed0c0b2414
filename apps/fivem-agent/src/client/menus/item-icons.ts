import type { Menu, MenuEntry } from '@hotdrop/core/menus';
import type { ClientContent } from '../content';
import type { ClientImages } from '../images';

const IMAGE_FOLDERS = { 'qb-inventory': 'html/images', ox_inventory: 'web/images' };
const ITEM_NAME = /^[\w-]+$/;

/** In qb-menu, an icon can be the name of an item, and then shows that item's image. */
export class ItemIcons {
  private readonly files = new Map<string, string | undefined>();
  private readonly uploads = new Map<string, string>();

  constructor(
    private readonly content: ClientContent,
    private readonly images: ClientImages,
  ) {}

  /** `onArrival` is called for each uploaded image that was not here yet. */
  fillIn(menu: Menu, onArrival: () => void): Menu {
    const fill = (entry: MenuEntry): MenuEntry => {
      const address = entry.icon && this.addressOf(entry.icon.name, onArrival);
      const filled = address ? { ...entry, icon: { name: address } } : entry;
      return filled.type === 'submenu' ? { ...filled, entries: filled.entries.map(fill) } : filled;
    };
    return { ...menu, entries: menu.entries.map(fill) };
  }

  private addressOf(name: string, onArrival: () => void): string | undefined {
    if (!ITEM_NAME.test(name)) return undefined;
    const { image, imageHash } = this.content.all('item').get(name) ?? {};
    if (imageHash) return this.uploaded(imageHash, onArrival);
    return image?.includes('://') ? image : this.inInventory(image || `${name}.png`);
  }

  private uploaded(hash: string, onArrival: () => void): string | undefined {
    if (this.uploads.has(hash)) return this.uploads.get(hash);
    void this.images.get(hash).then((uri) => {
      if (!uri) return;
      this.uploads.set(hash, uri);
      onArrival();
    });
    return undefined;
  }

  private inInventory(file: string): string | undefined {
    if (!this.files.has(file)) {
      const found = Object.entries(IMAGE_FOLDERS).find(([resource, folder]) =>
        LoadResourceFile(resource, `${folder}/${file}`),
      );
      this.files.set(file, found && `nui://${found.join('/')}/${file}`);
    }
    return this.files.get(file);
  }
}
