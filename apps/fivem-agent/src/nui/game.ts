import { useSyncExternalStore } from 'react';
import type { LayerName, NuiCallbacks, NuiMessage, ViewOf } from '../shared/nui';
import { fillIn, type LocaleKey, type Strings, type Values } from '../shared/strings';

declare function GetParentResourceName(): string;

const READY_RETRY_MS = 500;

let strings: Partial<Strings> = {};
const views = new Map<LayerName, ViewOf<LayerName> | null>();
const listeners = new Set<() => void>();

export function t(key: LocaleKey, values: Values = {}): string {
  return fillIn(strings[key] ?? key, values);
}

/** Gives the client's answer, or null if there was none. */
export async function post<Name extends keyof NuiCallbacks>(
  name: Name,
  data: NuiCallbacks[Name],
): Promise<Record<string, unknown> | null> {
  try {
    const response = await fetch(`https://${GetParentResourceName()}/${name}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(data),
    });
    return response.ok ? await response.json() : null;
  } catch {
    return null;
  }
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useView<Name extends LayerName>(layer: Name): ViewOf<Name> | null {
  return useSyncExternalStore(subscribe, () => views.get(layer) ?? null);
}

function applyTheme(variables: Record<string, string>): void {
  const root = document.documentElement;
  root.removeAttribute('style');
  for (const [name, value] of Object.entries(variables)) root.style.setProperty(name, value);
}

function answerProbe(id: string): void {
  const [, chromium = 0] = /Chrome\/(\d+)/.exec(navigator.userAgent) ?? [];
  void post('probed', { id, chromium: Number(chromium) });
}

export async function followGame(): Promise<void> {
  window.addEventListener('message', ({ data }: MessageEvent<NuiMessage>) => {
    if (data.type === 'strings') strings = data.strings;
    if (data.type === 'theme') applyTheme(data.variables);
    if (data.type === 'probe') answerProbe(data.id);
    if (data.type === 'layer') views.set(data.layer, data.view);
    for (const listener of listeners) listener();
  });
  // The page can load before the client's script has registered its callbacks.
  while (!(await post('ready', {}))) {
    await new Promise((resolve) => setTimeout(resolve, READY_RETRY_MS));
  }
}
