import type { JsonObject } from '@hotdrop/core/content';
import { type LoadingScreen, loadingScreenSchema } from '@hotdrop/core/loading-screen';

const STEPS_PER_STAGE = 4;

const STAGES = [
  { eventName: 'startInitFunction', type: 'INIT_CORE' },
  { eventName: 'startDataFileEntries', count: STEPS_PER_STAGE },
  { eventName: 'startInitFunction', type: 'INIT_AFTER_MAP_LOADED' },
  { eventName: 'startInitFunction', type: 'INIT_SESSION' },
];

/** A made-up load, in the game's own messages. It stops short of the end. */
export const REHEARSED_LOAD: object[] = [
  ...STAGES.flatMap((stage, index) => [
    stage,
    { eventName: 'onLogLine', message: `Simulated step ${index + 1}` },
    ...Array.from({ length: STEPS_PER_STAGE }, (_, step) => ({
      eventName: 'loadProgress',
      loadFraction: (index + (step + 1) / STEPS_PER_STAGE) / STAGES.length,
    })),
  ]),
  { eventName: 'endInitFunction', type: 'INIT_SESSION' },
];

/** A form that is being filled in, less the fields and entries that are not valid yet. */
export function validPart(form: JsonObject): LoadingScreen {
  const faults = loadingScreenSchema.safeParse(form).error?.issues.map(({ path }) => path) ?? [];
  const isFaulty = (name: string, index?: number) =>
    faults.some((path) => path[0] === name && path[1] === index);
  const fields = Object.entries(form)
    .filter(([name]) => !isFaulty(name))
    .map(([name, value]) => [
      name,
      Array.isArray(value) ? value.filter((_, index) => !isFaulty(name, index)) : value,
    ]);
  return loadingScreenSchema.parse({ ...Object.fromEntries(fields), label: 'Preview' });
}
