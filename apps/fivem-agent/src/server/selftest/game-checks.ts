import type { GameProbe } from '@hotdrop/core/feed';
import { distance, ZoneIndex } from '@hotdrop/core/world';
import * as z from 'zod';
import type { ProbeProblem } from '../../shared/selftest';
import { bodyOf } from '../world/whereabouts';
import type { AdminGame } from './admin-game';
import { type Check, failed, type Outcome, passed, REPORT_IT, skipped } from './check';

// The server's view lags, and the admin may be driving.
const ZONE_METRES = 25;

const SEE_F8 = "Look for errors in the admin's F8 console, and have them reconnect.";
const OTHER_SCRIPT = 'Look for an anticheat or a clean-up script that acts on peds.';

const PROBLEMS: Record<ProbeProblem, Outcome> = {
  unknownModel: failed('The game lacks one of its own ped models.', "Verify the game's files."),
  slowModel: failed(
    'A ped model did not load in time.',
    'Try again in a quiet place. The server may stream more than the game can hold.',
  ),
  noRoom: failed('The game created no ped.', 'Its pool is full: find the resource that fills it.'),
  pedLost: failed('The ped was deleted or killed at once.', OTHER_SCRIPT),
  pedMisplaced: failed('The ped is not where it was put.', OTHER_SCRIPT),
  pedStays: failed('The ped could not be deleted.', `Have the admin reconnect. ${REPORT_IT}`),
  pageNotLoaded: failed(
    'The page has not loaded.',
    `Check that the resource has its nui folder. ${SEE_F8}`,
  ),
  pageSilent: failed('The page has loaded, but does not answer.', SEE_F8),
  error: failed("Hotdrop's script failed in the game.", SEE_F8),
};

const UNREADABLE = failed("The game's answer made no sense.", SEE_F8);
const ADMIN_LEFT = skipped('The admin left.');
const NO_ADMIN = skipped('No player with the ACE command.hotdrop is online.');

const answerSchema = z.object({
  problem: z.enum(Object.keys(PROBLEMS) as ProbeProblem[]).optional(),
  position: z.object({ x: z.number(), y: z.number(), z: z.number() }).optional(),
  chromium: z.int().min(0).max(9999).optional(),
});

type Judge = (answer: z.output<typeof answerSchema>, player: number) => Outcome;

/** The zone is in an index of its own, so no script hears of it and nothing is left of it. */
const judgeZone: Judge = ({ position: centre }, player) => {
  if (!centre) return UNREADABLE;
  const body = bodyOf(player);
  if (!body) {
    return failed("The server cannot see the admin's ped.", 'Turn OneSync on, and spawn first.');
  }
  const zones = new ZoneIndex();
  zones.set('selftest', { type: 'sphere', centre, radius: ZONE_METRES });
  const metres = distance(body.position, centre).toFixed(1);
  const detail = `The server sees the admin ${metres} m from where their game does`;
  return zones.keysAt(body.position).length > 0
    ? passed(`${detail}, inside a zone drawn there.`)
    : failed(`${detail}, outside a zone drawn there.`, 'Stand still, and try again.');
};

const judgePed: Judge = ({ position }) =>
  position ? passed('Loaded a model, and created and deleted a ped.') : UNREADABLE;

const judgePage: Judge = ({ chromium }) =>
  chromium === undefined ? UNREADABLE : passed(`The page answered, in Chromium ${chromium}.`);

export function gameChecks(game: AdminGame): Check[] {
  const through = (name: string, probe: GameProbe, judge: Judge): Check => ({
    name,
    advice: REPORT_IT,
    *run(deadlineMs) {
      if (game.player === undefined) return game.hasLeft ? ADMIN_LEFT : NO_ADMIN;
      const reply = yield* game.ask(probe, deadlineMs);
      if (reply === 'left' || game.player === undefined) return ADMIN_LEFT;
      if (reply === 'silent') return failed("The admin's game did not answer in time.", SEE_F8);
      const answer = answerSchema.safeParse(reply.answer).data;
      if (!answer) return UNREADABLE;
      return answer.problem ? PROBLEMS[answer.problem] : judge(answer, game.player);
    },
  });
  return [
    through('Ped', 'ped', judgePed),
    through('Zone', 'position', judgeZone),
    through('NUI', 'page', judgePage),
  ];
}
