import { ClientFeed, type FeedBudget } from '@hotdrop/core/feed';

const SEND_INTERVAL_MS = 50;
const DROP_CHECK_MS = 2000;

/** Sends a feed through a net event, one budget's worth each tick. */
export class Stream {
  readonly feed: ClientFeed;
  private isSending = false;

  constructor(
    private readonly event: string,
    budget: FeedBudget,
  ) {
    this.feed = new ClientFeed(budget);
    on('playerDropped', () => {
      const player = Number(source);
      // Checked later, because a client can fake this event to get its whole stream again.
      setTimeout(() => DoesPlayerExist(String(player)) || this.feed.leave(player), DROP_CHECK_MS);
    });
  }

  startSending(): void {
    if (this.isSending) return;
    this.isSending = true;
    setTimeout(() => this.sendPieces(), SEND_INTERVAL_MS);
  }

  private sendPieces(): void {
    this.isSending = false;
    const pieces = this.feed.drain();
    for (const { client, text } of pieces) emitNet(this.event, client, text);
    if (pieces.length > 0) this.startSending();
  }
}
