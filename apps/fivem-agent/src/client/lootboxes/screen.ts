import type { LootboxMessage, LootboxRequest, Reel } from '@hotdrop/core/loot';
import { type LootboxView, SPIN_MS, type SpinPhase } from '../../shared/lootbox-view';
import { NET_EVENTS } from '../../shared/net-events';
import type { Nui } from '../nui/nui';

// The page starts its animation a moment after it is told to.
const PAGE_DELAY_MS = 150;
const RESULT_MS = 15_000;

type Timer = ReturnType<typeof setTimeout>;

/** `next` is what the reel shows once it stops. A slow client can hear of its reward before. */
type Spin = { timer: Timer; id: string; next: SpinPhase };

const ask = (request: LootboxRequest) => emitNet(NET_EVENTS.lootbox, request);

/** The reel and the preview. The time is kept here, so that nothing depends on the page. */
export class LootboxScreen {
  private view: LootboxView | null = null;
  private spin: Spin | undefined;
  private closing: Timer | undefined;

  constructor(private readonly nui: Nui) {}

  get isSpinning(): boolean {
    return this.spin !== undefined;
  }

  receive(message: LootboxMessage): void {
    if (message.type === 'reel') {
      this.startSpin(message.reel);
    } else if (message.type === 'settled') {
      this.advance(message.id, message.isReceived ? 'received' : 'waiting');
    } else if (message.type === 'close') {
      this.dropSpin();
      this.close();
    } else if (!this.isSpinning) {
      this.open(message);
    }
  }

  askForPreview(key: string): void {
    if (!this.isSpinning) ask({ type: 'preview', key });
  }

  /** A spin runs on unseen, and is claimed at its usual time. */
  close(): void {
    this.open(null);
  }

  private startSpin(reel: Reel): void {
    const { id } = reel;
    const stop = () => {
      this.dropSpin();
      // Without the page no reel has stopped, and the server's own deadline applies.
      if (this.nui.isLoaded) ask({ type: 'claim', id });
      this.advance(id, spin.next);
    };
    const spin: Spin = { id, next: 'stopped', timer: setTimeout(stop, SPIN_MS + PAGE_DELAY_MS) };
    this.dropSpin();
    this.spin = spin;
    this.open({ type: 'spin', reel, phase: 'spinning' });
    this.closing = setTimeout(() => this.close(), SPIN_MS + RESULT_MS);
  }

  private dropSpin(): void {
    if (this.spin) clearTimeout(this.spin.timer);
    this.spin = undefined;
  }

  private advance(id: string, phase: SpinPhase): void {
    const { spin, view } = this;
    if (spin?.id === id) spin.next = phase;
    else if (view?.type === 'spin' && view.reel.id === id) this.draw({ ...view, phase });
  }

  private open(view: LootboxView | null): void {
    if (this.closing !== undefined) clearTimeout(this.closing);
    this.closing = undefined;
    this.draw(view);
  }

  private draw(view: LootboxView | null): void {
    this.view = view;
    this.nui.showLootbox(view, {
      onAction: () => view?.type === 'spin' && this.askForPreview(view.reel.key),
      onClose: () => this.close(),
    });
  }
}
