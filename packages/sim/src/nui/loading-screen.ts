import type { Resource } from '../resources/resource';
import { parseJson } from '../support/json';

const INIT_STAGES = {
  INIT_CORE: ['CStreaming', 'CPathFind'],
  INIT_BEFORE_MAP_LOADED: ['CModelInfo', 'CScenarioManager'],
  INIT_AFTER_MAP_LOADED: ['CPopulationStreaming', 'CTheScripts'],
  INIT_SESSION: ['CPed', 'CNetwork'],
};

/** The loading screen of the last resource that declares one, and the messages that it is sent. */
export class LoadingScreen {
  readonly resource: string | undefined;
  readonly url: string | undefined;
  readonly hasCursor: boolean;
  /** `window.nuiHandoverData`. */
  readonly handover: Readonly<Record<string, unknown>>;
  readonly messages: unknown[];
  isOpen: boolean;
  /** The game's own loading, which lasts until `ShutdownLoadingScreen`, whatever the page does. */
  isGameLoading = true;

  private readonly shutsDownManually: boolean;

  constructor(resources: readonly Resource[], handover: Record<string, unknown>) {
    const screens = resources.filter(({ manifest }) => manifest.has('loadscreen'));
    const owner = screens.at(-1);
    const [page = ''] = owner?.manifest.values('loadscreen') ?? [];
    this.resource = owner?.name;
    this.url = owner && (page.includes('://') ? page : `nui://${owner.name}/${page}`);
    // Both directives count by their presence, even when the value is 'no'.
    this.hasCursor = owner?.manifest.has('loadscreen_cursor') ?? false;
    // This one also counts in a screen that is not the one shown.
    this.shutsDownManually = screens.some(({ manifest }) =>
      manifest.has('loadscreen_manual_shutdown'),
    );
    this.handover = { ...handover, serverAddress: '127.0.0.1:30120' };
    this.messages = owner ? loadingScreenMessages() : [];
    this.isOpen = owner !== undefined;
  }

  send(json: string): boolean {
    const message = parseJson(json);
    if (!this.isOpen || message === undefined) return false;
    this.messages.push(message);
    return true;
  }

  finishLoading(): void {
    this.isGameLoading = false;
    if (!this.shutsDownManually) this.isOpen = false;
  }
}

export type LoadingScreenMessage = { readonly eventName: string } & Record<string, unknown>;

/** A short load with every kind of message that the game sends, and no other. */
export function loadingScreenMessages(): LoadingScreenMessage[] {
  const progress = (loadFraction: number) => ({ eventName: 'loadProgress', loadFraction });
  return [
    { eventName: 'onLogLine', message: 'Initializing game' },
    progress(0),
    ...initStage('INIT_CORE'),
    progress(0.2),
    // The real fraction can start over, so a bar that trusts it runs backwards.
    progress(0),
    ...initStage('INIT_BEFORE_MAP_LOADED'),
    progress(0.3),
    { eventName: 'startDataFileEntries', count: 2 },
    { eventName: 'onDataFileEntry', type: 0, name: 'platform:/levels/gta5/map.rpf', isNew: false },
    { eventName: 'performMapLoadFunction', idx: 0 },
    { eventName: 'performMapLoadFunction', idx: 1 },
    { eventName: 'endDataFileEntries' },
    progress(0.6),
    ...initStage('INIT_AFTER_MAP_LOADED'),
    progress(0.8),
    ...initStage('INIT_SESSION'),
    { eventName: 'onLogLine', message: 'Awaiting scripts' },
    progress(1),
  ];
}

function initStage(type: keyof typeof INIT_STAGES): LoadingScreenMessage[] {
  const names = INIT_STAGES[type];
  const count = names.length;
  return [
    { eventName: 'startInitFunction', type },
    { eventName: 'startInitFunctionOrder', type, order: 1, count },
    ...names.flatMap((name, idx) => [
      { eventName: 'initFunctionInvoking', type, name, idx, count },
      { eventName: 'initFunctionInvoked', type, name },
    ]),
    { eventName: 'endInitFunction', type },
  ];
}
