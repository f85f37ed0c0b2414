import { loadStrings } from '../../shared/locale';
import type { ActionOf, LayerName, NuiCallbacks, NuiMessage, ViewOf } from '../../shared/nui';

export type Showing<Name extends LayerName> = {
  takesFocus?: boolean;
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

const send = (message: NuiMessage) => SendNuiMessage(JSON.stringify(message));

/** What the page shows. The focus follows from that, so no path can forget to give it back. */
export class Page {
  hasFocus = false;
  isReady = false;

  /** In the order in which they opened. */
  private readonly shown = new Map<LayerName, Shown>();

  private theme: Record<string, string> = {};

  constructor() {
    answer('ready', () => this.replay());
    answer('act', ({ layer, action }) => this.shown.get(layer)?.onAction?.(action));
    answer('escape', () => this.close(this.focusedLayer()));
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

  private close(layer: LayerName | undefined): void {
    if (!layer) return;
    const closed = this.shown.get(layer);
    this.show(layer, null);
    closed?.onClose?.();
  }

  private focusedLayer(): LayerName | undefined {
    return [...this.shown].filter(([, { takesFocus }]) => takesFocus).pop()?.[0];
  }

  private updateFocus(): void {
    // A page that has not loaded could never give the focus back.
    const isWanted = this.isReady && this.focusedLayer() !== undefined;
    if (isWanted === this.hasFocus) return;
    this.hasFocus = isWanted;
    SetNuiFocus(isWanted, isWanted);
  }
}
