import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { itemKind } from '@hotdrop/core/items';
import { loadingScreenKind } from '@hotdrop/core/loading-screen';
import { lootTableKind } from '@hotdrop/core/loot';
import type { ContentStore } from '../content/content-store';
import type { Connection } from '../link/connection';
import { guarded, log } from '../runtime/log';
import { Signal } from '../runtime/signal';

const DOWNLOADS_AT_ONCE = 8;

function isIntact(hash: string, bytes: Buffer): boolean {
  return createHash('sha256').update(bytes).digest('hex').startsWith(hash);
}

/** Uploaded images, fetched ahead of need so that players get them with the dashboard down. */
export class ImageCache {
  readonly arrivals = new Signal('Using a new image');
  /** Told whether or not the dashboard had it. */
  readonly answers = new Signal<[hash: string]>('Sending an image');
  private readonly unanswered = new Set<string>();
  private readonly folder = `${GetResourcePath(GetCurrentResourceName())}/cache/images`;
  private readonly known = new Set<string>();
  private readonly missing = new Set<string>();
  private download: { connection: Connection; asked: Set<string>; running: number } | undefined;

  constructor(content: ContentStore) {
    content.applyWith(itemKind, (_key, item) => this.expect(item?.data.imageHash));
    content.applyWith(loadingScreenKind, (_key, screen) => this.expect(screen?.data.imageHash));
    content.applyWith(lootTableKind, (_key, table) => {
      this.expect(table?.data.lootbox?.imageHash);
      for (const entry of table?.data.entries ?? []) {
        if ('imageHash' in entry) this.expect(entry.imageHash);
      }
    });
  }

  /** `hash` comes from a client, so only one that the content names ever reaches the disk. */
  bytes(hash: string): Buffer | undefined {
    if (!this.known.has(hash) || this.missing.has(hash)) return undefined;
    const bytes = existsSync(this.fileOf(hash)) ? readFileSync(this.fileOf(hash)) : undefined;
    if (bytes && isIntact(hash, bytes)) return bytes;
    this.fetch(hash);
    return undefined;
  }

  isOnItsWay(hash: string): boolean {
    return this.unanswered.has(hash) && this.download?.connection.isOpen === true;
  }

  downloadThrough(connection: Connection): void {
    this.download = { connection, asked: new Set(), running: 0 };
    this.downloadNext();
  }

  private expect(hash: string | undefined): void {
    if (!hash || this.known.has(hash)) return;
    this.known.add(hash);
    if (!existsSync(this.fileOf(hash))) this.fetch(hash);
  }

  private fetch(hash: string): void {
    this.missing.add(hash);
    this.unanswered.add(hash);
    this.download?.asked.delete(hash);
    this.downloadNext();
  }

  private downloadNext(): void {
    const { download } = this;
    if (!download?.connection.isOpen) return;
    for (const hash of this.missing) {
      if (download.running >= DOWNLOADS_AT_ONCE) return;
      if (download.asked.has(hash)) continue;
      download.asked.add(hash);
      download.running += 1;
      download.connection.ask('image', { hash }, ({ base64 }) => {
        download.running -= 1;
        guarded('Saving an image', () => this.save(hash, Buffer.from(base64 ?? '', 'base64')));
        this.unanswered.delete(hash);
        this.answers.tell(hash);
        this.downloadNext();
      });
    }
  }

  private save(hash: string, bytes: Buffer): void {
    if (!isIntact(hash, bytes)) {
      log.warn(`The dashboard does not have the image ${hash}.`);
      return;
    }
    mkdirSync(this.folder, { recursive: true });
    writeFileSync(this.fileOf(hash), bytes);
    this.missing.delete(hash);
    this.arrivals.tell();
  }

  private fileOf(hash: string): string {
    return `${this.folder}/${hash}.webp`;
  }
}
