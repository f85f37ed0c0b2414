import { luaString } from '@hotdrop/core/lua';
import { findExport } from '../../shared/find-export';
import { t } from '../../shared/locale';
import type { ClientContent } from '../content';
import type { ClientImages } from '../images';

const OX = 'ox_inventory';
const IMAGE_RETRY_MS = 30_000;

/** Its tooltips list only the metadata that they have been told of. */
function showServings(): void {
  findExport(OX, 'displayMetadata')?.('servings', t('packs.servings'));
}

/** Hands the companion in ox_inventory its definitions, and their uploaded images as they arrive. */
export class OxClient {
  private readonly uris = new Map<string, string>();
  private readonly lackingImages = new Set<string>();
  private isFetching = false;

  constructor(
    private readonly content: ClientContent,
    private readonly images: ClientImages,
  ) {
    content.onChange('oxItem', (name) => this.define(name));
    on('onClientResourceStart', (resource: string) => {
      if (resource !== OX) return;
      showServings();
      for (const name of content.all('oxItem').keys()) this.define(name);
    });
    showServings();
  }

  openShop(id: string): void {
    findExport(OX, 'openInventory')?.('shop', { type: id });
  }

  private define(name: string): void {
    const { sources = {}, imageHash } = this.content.all('oxItem').get(name) ?? {};
    const uri = imageHash && this.uris.get(imageHash);
    const image = uri ? { 'client.image': luaString(uri) } : {};
    findExport(OX, 'hotdrop')?.(name, { ...sources, ...image });
    if (!imageHash || uri) return;
    this.lackingImages.add(name);
    void this.fetchImages();
  }

  /** Ahead of need and one at a time: ox's page does not redraw a slot when its image arrives. */
  private async fetchImages(): Promise<void> {
    if (this.isFetching) return;
    this.isFetching = true;
    for (const name of this.lackingImages) {
      this.lackingImages.delete(name);
      const hash = this.content.all('oxItem').get(name)?.imageHash;
      const uri = hash && (await this.images.get(hash));
      if (hash && uri) {
        this.uris.set(hash, uri);
        this.define(name);
      } else if (hash) {
        setTimeout(() => this.define(name), IMAGE_RETRY_MS);
      }
    }
    this.isFetching = false;
  }
}
