import { type DocumentRef, documentId, type JsonObject } from '@hotdrop/core/content';
import type { FeedMessage } from '@hotdrop/core/feed';
import { KINDS } from '@hotdrop/core/kinds';
import { NET_EVENTS } from '../../shared/net-events';
import type { ContentStore } from '../content/content-store';
import type { ImageCache } from '../items/images';
import { guarded } from '../runtime/log';
import { Signal } from '../runtime/signal';
import { Stream } from './stream';

const BYTES_PER_INTERVAL = { perClient: 8 * 1024, total: 128 * 1024 };

/** Streams to each game client what it may see, within a byte budget. */
export class ClientSync {
  readonly joins = new Signal<[player: number]>('Greeting a client');
  private readonly stream = new Stream(NET_EVENTS.feed, BYTES_PER_INTERVAL);

  constructor(content: ContentStore, images: ImageCache) {
    for (const kind of KINDS) {
      if (!kind.clientView) continue;
      content.applyWith(kind, (key, document) => {
        const view = document && kind.clientView?.(document.data);
        this.share({ kind: kind.name, key }, view ?? null);
      });
    }

    onClientEvent(NET_EVENTS.ready, (player) => {
      if (this.stream.feed.join(player)) this.joins.tell(player);
      this.stream.startSending();
    });
    this.serveImages(images);
  }

  /** Makes a document known to every client, now and whenever one joins. Null withdraws it. */
  share(ref: DocumentRef, view: JsonObject | null): void {
    this.stream.feed.setDocument(documentId(ref), view);
    this.stream.startSending();
  }

  notify(player: number, text: string): void {
    this.send(player, () => ['notice', text]);
  }

  send(player: number, message: () => FeedMessage): void {
    this.stream.feed.send(player, message);
    this.stream.startSending();
  }

  /** A release can reach a client before its images have reached this server. */
  private serveImages(images: ImageCache): void {
    const waiting = new Map<string, Set<number>>();
    const answer = (player: number, hash: string) =>
      this.send(player, () => ['image', hash, images.bytes(hash)?.toString('base64') ?? null]);

    onClientEvent(NET_EVENTS.wantImage, (player, hash) => {
      if (typeof hash !== 'string' || hash.length > 64) return;
      if (!images.isOnItsWay(hash)) return answer(player, hash);
      waiting.set(hash, (waiting.get(hash) ?? new Set<number>()).add(player));
    });
    images.answers.listen((hash) => {
      for (const player of waiting.get(hash) ?? []) answer(player, hash);
      waiting.delete(hash);
    });
  }
}

/** Ignores the event when another resource raises it locally, where `source` is not a number. */
export function onClientEvent(
  name: string,
  handler: (player: number, ...args: unknown[]) => void,
): void {
  onNet(name, (...args: unknown[]) => {
    const player: unknown = source;
    if (typeof player === 'number' && player > 0) guarded(name, () => handler(player, ...args));
  });
}
