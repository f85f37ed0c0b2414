import { FeedReader } from '@hotdrop/core/feed';
import { ClipCache } from '@hotdrop/core/speaking';
import { NET_EVENTS } from '../../shared/net-events';

const CACHE_BYTES = 8 * 1024 * 1024;
const DEADLINE_MS = 15_000;

type Receiver = (audio: string | null) => void;
type Request = { hash: string; receivers: Receiver[]; deadline: ReturnType<typeof setTimeout> };

/** The audio of lines, asked from the server only if this client does not have it. */
export class ClientClips {
  private readonly cache = new ClipCache<{ audio: string }>(CACHE_BYTES);
  private readonly requests = new Map<string, Request>();

  constructor() {
    const stream = new FeedReader();
    onNet(NET_EVENTS.clips, (text: string) => {
      for (const message of stream.read(text)) {
        if (message[0] === 'clip') this.receive(message[1], message[2]);
      }
    });
  }

  /** Gives null if it does not arrive in time. */
  get({ key, hash }: { key: string; hash: string }, receiver: Receiver): void {
    const [known, asked] = [this.cache.get(hash), this.requests.get(key)];
    if (known) receiver(known.audio);
    else if (asked) asked.receivers.push(receiver);
    else {
      const deadline = setTimeout(() => this.receive(key, null), DEADLINE_MS);
      this.requests.set(key, { hash, receivers: [receiver], deadline });
      emitNet(NET_EVENTS.wantClip, key);
    }
  }

  private receive(key: string, audio: string | null): void {
    const request = this.requests.get(key);
    if (!request) return;
    this.requests.delete(key);
    clearTimeout(request.deadline);
    if (audio) this.cache.set(request.hash, { audio });
    for (const receiver of request.receivers) receiver(audio);
  }
}
