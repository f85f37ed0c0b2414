import {
  LOADING_SCREEN_KEY,
  LOADSCREEN_RESOURCE,
  loadingScreenKind,
  MAX_LOGO_BYTES,
} from '@hotdrop/core/loading-screen';
import type { SetupStep } from '@hotdrop/core/protocol';
import { otherLoadingScreens } from '../../shared/loading-screens';
import type { Agent } from '../agent';
import { listSome } from '../bridges/wording';
import { isInstalled, isStarted, versionOf } from '../runtime/resources';

const COPY = `Copy hotdrop/extras/${LOADSCREEN_RESOURCE} next to the hotdrop folder.`;

function startStep(others: string): SetupStep {
  const sentences = [
    'Players do not see the published loading screen yet.',
    others && `This server has its own, ${others}. To keep that, ignore this. Otherwise stop it.`,
    !isInstalled(LOADSCREEN_RESOURCE) && COPY,
    "The second line hides the game's spinner.",
  ];
  return {
    id: 'loadscreen-start',
    level: 'optional',
    title: `Start ${LOADSCREEN_RESOURCE}`,
    detail: sentences.filter(Boolean).join(' '),
    paste: {
      into: 'server.cfg',
      text: `ensure ${LOADSCREEN_RESOURCE}\nsetr sv_showBusySpinnerOnLoadingScreen false`,
    },
  };
}

export function loadingScreenSteps({ content, images }: Agent): SetupStep[] {
  const screen = content.get(loadingScreenKind, LOADING_SCREEN_KEY)?.data;
  if (!isStarted(LOADSCREEN_RESOURCE)) {
    return screen ? [startStep(listSome(otherLoadingScreens()))] : [];
  }
  const steps: SetupStep[] = [];
  const others = otherLoadingScreens();
  if (others.length > 0) {
    steps.push({
      id: 'loadscreen-rival',
      level: 'required',
      title: 'Run only one loading screen',
      detail: `The game shows one, of its own choice. Stop ${LOADSCREEN_RESOURCE} or ${listSome(others)}.`,
    });
  }
  if (versionOf(LOADSCREEN_RESOURCE) !== versionOf(GetCurrentResourceName())) {
    steps.push({
      id: 'loadscreen-version',
      level: 'optional',
      title: `Update ${LOADSCREEN_RESOURCE}`,
      detail: `It is from another version of Hotdrop, and may not show everything. ${COPY}`,
    });
  }
  const logo = screen?.imageHash && !screen.logoUrl ? images.bytes(screen.imageHash) : undefined;
  if (logo && logo.length > MAX_LOGO_BYTES) {
    steps.push({
      id: 'loadscreen-logo',
      level: 'optional',
      title: "Give the loading screen's logo an address",
      detail: `The upload is over ${MAX_LOGO_BYTES / 1024} KB, so players are not sent it.`,
    });
  }
  return steps;
}
