import { waitUntil } from '../effects/waiting';
import type { Speaker } from './speakers';

const LOADING_DEADLINE_MS = 2000;
const TALKING = { dictionary: 'mp_facial', clip: 'mic_chatter' };
const AT_REST = { dictionary: 'facials@gen_male@variations@normal', clip: 'mood_normal_1' };
const GESTURE = {
  dictionaries: { male: 'gestures@m@standing@casual', female: 'gestures@f@standing@casual' },
  clip: 'gesture_hand_down',
  blendSpeed: 4,
  // Of the upper body, beside whatever else the ped is doing.
  flags: 16 | 32,
};

/** How many speakers need each dictionary, since the game holds one once for a whole script. */
const users = new Map<string, number>();

function hold(dictionary: string, change: 1 | -1): void {
  const count = (users.get(dictionary) ?? 0) + change;
  users.set(dictionary, count);
  if (count > 0) RequestAnimDict(dictionary);
  else RemoveAnimDict(dictionary);
}

/** Has the speaker's ped, if it has one, act out a line. Gives a function that ends that. */
export function act({ body, gender, settings }: Speaker): () => void {
  const { lipSync, gesture, returnToIdle } = settings;
  const actor = body?.();
  if (!actor) return () => {};
  const { ped, own } = actor;
  const { clip, blendSpeed, flags } = GESTURE;
  const gestures = GESTURE.dictionaries[gender];
  const needed = [
    ...(lipSync ? [TALKING.dictionary, AT_REST.dictionary] : []),
    ...(gesture ? [gestures] : []),
  ];
  let state: 'loading' | 'acting' | 'over' = 'loading';

  function begin(): void {
    state = 'acting';
    if (lipSync) PlayFacialAnim(ped, TALKING.clip, TALKING.dictionary);
    if (gesture && !IsPedInAnyVehicle(ped, false)) {
      TaskPlayAnim(ped, gestures, clip, blendSpeed, blendSpeed, -1, flags, 0, false, false, false);
    }
  }

  if (!returnToIdle) own?.leaveScenario();
  for (const dictionary of needed) hold(dictionary, 1);
  const isReady = () => state === 'over' || needed.every((each) => HasAnimDictLoaded(each));
  void waitUntil(isReady, LOADING_DEADLINE_MS).then((isInTime) => {
    if (isInTime && state === 'loading' && DoesEntityExist(ped)) begin();
  });

  return () => {
    if (state === 'acting' && DoesEntityExist(ped)) {
      if (lipSync) PlayFacialAnim(ped, AT_REST.clip, AT_REST.dictionary);
      if (gesture && returnToIdle) StopAnimTask(ped, gestures, clip, blendSpeed);
    }
    state = 'over';
    for (const dictionary of needed.splice(0)) hold(dictionary, -1);
  };
}
