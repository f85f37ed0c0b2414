/** The game has no message for the end, so the resource's client script sends this one. */
export const LOADED_EVENT = 'hotdropLoaded';
export const FADE_OUT_MS = 800;

const STAGES = ['starting', 'game', 'map', 'world', 'session', 'scripts', 'done'] as const;

export type LoadingStage = (typeof STAGES)[number];

const STAGE_OF_INIT = new Map<unknown, LoadingStage>([
  ['INIT_CORE', 'game'],
  ['INIT_BEFORE_MAP_LOADED', 'game'],
  ['INIT_AFTER_MAP_LOADED', 'world'],
  ['INIT_SESSION', 'session'],
]);

/** The server's scripts have yet to run when the game's own count is full. */
const BEFORE_DONE = 0.99;

export type LoadingProgress = {
  fraction: number;
  /** Where the bar stood when the game last started its count over. */
  base: number;
  stage: LoadingStage;
  /** The game's own name for what it is doing. */
  detail: string;
};

export const NO_PROGRESS: LoadingProgress = { fraction: 0, base: 0, stage: 'starting', detail: '' };

function reach(progress: LoadingProgress, stage: LoadingStage = progress.stage): LoadingProgress {
  return STAGES.indexOf(stage) > STAGES.indexOf(progress.stage) ? { ...progress, stage } : progress;
}

/** A count that starts over fills what is left of the bar, which so neither falls nor stalls. */
function count(progress: LoadingProgress, counted: unknown): LoadingProgress {
  if (typeof counted !== 'number' || !(counted >= 0)) return progress;
  if (counted === 0) return { ...progress, base: progress.fraction };
  const fraction = Math.min(progress.base + (1 - progress.base) * counted, BEFORE_DONE);
  return fraction > progress.fraction ? { ...progress, fraction } : progress;
}

function mention(progress: LoadingProgress, detail: unknown): LoadingProgress {
  return typeof detail === 'string' ? { ...progress, detail } : progress;
}

/** Follows one of the game's messages. Any other is ignored, since every script can send some. */
export function followLoading(progress: LoadingProgress, data: unknown): LoadingProgress {
  if (progress.stage === 'done') return progress;
  const { eventName, loadFraction, type, name, message }: Record<string, unknown> = Object(data);
  switch (eventName) {
    case 'loadProgress':
      return count(progress, loadFraction);
    case 'startInitFunction':
      return reach(progress, STAGE_OF_INIT.get(type));
    case 'startDataFileEntries':
      return reach(progress, 'map');
    case 'endInitFunction':
      return type === 'INIT_SESSION' ? reach(progress, 'scripts') : progress;
    case 'initFunctionInvoking':
    case 'onDataFileEntry':
      return mention(progress, name);
    case 'onLogLine':
      return mention(progress, message);
    case LOADED_EVENT:
      return { fraction: 1, base: 1, stage: 'done', detail: '' };
    default:
      return progress;
  }
}
