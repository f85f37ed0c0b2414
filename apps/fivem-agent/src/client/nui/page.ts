import { loadStrings } from '../../shared/locale';
import type { ActionOf, LayerName, NuiCallbacks, NuiMessage, ViewOf } from '../../shared/nui';

export type Showing<Name extends LayerName> = {
  takesFocus?: boolean;
  /** It takes the keyboard alone. */
  hidesCursor?: boolean;
  /** The game gets the keys too, so the player can walk and drive. */
  keepsInput?: boolean;
  ignoresEscape?: boolean;
  onAction?(action: ActionOf<Name>): void;
  /** The player closed it, or the page could not draw it. It is gone by then. */
  onClose?(): void;
};

type Shown = Showing<LayerName> & { view: ViewOf<LayerName>; json: string };

/** Answers a callback of the page exactly once, whatever its handler does. */
export function answer<Name extends keyof NuiCallbacks>(
  name: Name,
  handle: (data: NuiCallbacks[Name]) => unknown,
): void {
  RegisterNuiCallback(name, async (data: NuiCallbacks[Name], reply: (result: unknown) => void) => {
    let result: unknown;
    try {
      result = await handle(data);
    } catch (error) {
      console.error(`The page's "${name}" failed:`, error instanceof Error ? error.stack : error);
    }
    reply(result ?? {});
  });
}

export const send = (message: NuiMessage) => SendNuiMessage(JSON.stringify(message));

/** What the page shows. The focus follows from that, so no path can forget to give it back. */
export class Page {
  isReady = false;
  /** The newest of the layers that take the focus. */
  focusedLayer: LayerName | undefined;

  private focus = { keyboard: false, cursor: false, keepsInput: false };
  private readonly focusListeners: Array<() => void> = [];

  /** In the order in which they opened. */
  private readonly shown = new Map<LayerName, Shown>();

  private theme: Record<string, string> = {};

  constructor() {
    answer('ready', () => this.replay());
    answer('act', ({ layer, action }) => this.shown.get(layer)?.onAction?.(action));
    answer('escape', () => {
      const layer = this.focusedLayer;
      if (layer && !this.shown.get(layer)?.ignoresEscape) this.close(layer);
    });
    answer('failed', ({ layer, error }) => {
      console.error(`The page could not draw its ${layer}: ${error}`);
      this.close(layer);
    });
    on('onResourceStop', (resource: string) => {
      if (resource !== GetCurrentResourceName()) return;
      this.isReady = false;
      this.updateFocus();
    });
  }

  get hasFocus(): boolean {
    return this.focus.keyboard;
  }

  isShowing(layer: LayerName): boolean {
    return this.shown.has(layer);
  }

  onFocusChange(listener: () => void): void {
    this.focusListeners.push(listener);
  }

  show<Name extends LayerName>(
    layer: Name,
    view: ViewOf<Name> | null,
    showing: Showing<Name> = {},
  ): void {
    const json = JSON.stringify(view);
    const hasChanged = json !== (this.shown.get(layer)?.json ?? 'null');
    if (view) this.shown.set(layer, { ...showing, view, json });
    else this.shown.delete(layer);
    if (hasChanged && this.isReady) send({ type: 'layer', layer, view });
    this.updateFocus();
  }

  setTheme(variables: Record<string, string>): void {
    this.theme = variables;
    if (this.isReady) send({ type: 'theme', variables });
  }

  private replay(): void {
    this.isReady = true;
    send({ type: 'strings', strings: loadStrings() });
    if (Object.keys(this.theme).length > 0) this.setTheme(this.theme);
    for (const [layer, { view }] of this.shown) send({ type: 'layer', layer, view });
    this.updateFocus();
  }

  private close(layer: LayerName): void {
    const closed = this.shown.get(layer);
    this.show(layer, null);
    closed?.onClose?.();
  }

  private updateFocus(): void {
    // A page that has not loaded could never give the focus back.
    const takers = [...this.shown].filter(([, { takesFocus }]) => takesFocus && this.isReady);
    const keyboard = takers.length > 0;
    const cursor = takers.some(([, { hidesCursor }]) => !hidesCursor);
    const keepsInput = keyboard && takers.every(([, shown]) => shown.keepsInput);
    const before = this.focus;
    this.focus = { keyboard, cursor, keepsInput };
    if (keyboard !== before.keyboard || cursor !== before.cursor) SetNuiFocus(keyboard, cursor);
    if (keepsInput !== before.keepsInput) SetNuiFocusKeepInput(keepsInput);

    const layer = takers.pop()?.[0];
    if (layer === this.focusedLayer) return;
    this.focusedLayer = layer;
    for (const listener of this.focusListeners) listener();
  }
}
