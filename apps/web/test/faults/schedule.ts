import { type Dice, diceFor } from './dice';

export const CHARACTERS = ['ann', 'bob', 'cy'];
/** Releases change the labels of these. */
export const RELABELLED = ['sign_a', 'sign_b', 'sign_c', 'sign_d'];
/** Only staff make and destroy these, so their totals follow from the commands alone. */
export const GRANTED = ['coin', 'watch'];
export const MINED = 'ore';

const SECOND = 1000;
const DAY = 86_400 * SECOND;
const OUTAGES_MS = [100, SECOND, 5 * SECOND, 20 * SECOND];
/** The longest is past every deadline, so that a link that is stuck recovers within the schedule. */
const LULLS_MS = [300, SECOND, SECOND, 3 * SECOND, 3 * SECOND, 12 * SECOND, 75 * SECOND];
const SKEWS_MS = [0, 5 * SECOND, DAY / 24, 2 * DAY, 400 * DAY];

export type Step = { type: string; [detail: string]: unknown };

type Maker = (dice: Dice, server: number) => Step;

const player = ({ pick }: Dice, server: number) => ({ server, character: pick(CHARACTERS) });

const command =
  (type: string): Maker =>
  (dice, server) => ({
    type,
    ...player(dice, server),
    item: dice.pick(GRANTED),
    count: dice.between(1, 3),
    clicks: dice.oneIn(6) ? 2 : 1,
  });

const publish: Maker = ({ pick, oneIn }) => {
  const spared = [pick(RELABELLED), pick(RELABELLED)];
  const keys = RELABELLED.filter((key) => !spared.includes(key));
  return { type: 'publish', keys, inSeveralMessages: oneIn(100) };
};

const trade: Maker = (dice, server) => ({
  type: 'trade',
  ...player(dice, server),
  partner: dice.pick(['crate', ...CHARACTERS]),
  stack: dice.between(0, 9),
  isWhole: dice.oneIn(2),
});

const mine: Maker = (dice, server) => ({ type: 'mine', ...player(dice, server) });

const WORK: Maker[] = [
  publish,
  publish,
  ({ between }) => ({ type: 'rollBack', releases: between(1, 3) }),
  command('give'),
  command('give'),
  command('give'),
  command('take'),
  ({ between }) => ({ type: 'cancel', commandsAgo: between(0, 2) }),
  trade,
  trade,
  trade,
  mine,
  mine,
  (dice, server) => ({ type: 'join', ...player(dice, server) }),
  (dice, server) => ({ type: 'leave', ...player(dice, server) }),
];

const ambush =
  (...effects: string[]): Maker =>
  ({ pick }, server) => ({
    type: 'ambush',
    server,
    message: pick(['command', 'command', 'journal', 'journal', 'content', 'presence', 'any']),
    part: pick(['request', 'answer']),
    effect: pick(effects),
  });

const skew = ({ pick }: Dice) => pick(SKEWS_MS) * pick([1, -1]) || 0;

const FAULTS: Maker[] = [
  ambush('drop'),
  ambush('repeat'),
  ambush('repeat'),
  ambush('cut', 'cut', 'silence'),
  ambush('cut', 'delay'),
  ({ pick }, server) => ({ type: 'partition', server, forMs: pick(OUTAGES_MS) }),
  ({ pick, between }, server) => ({
    type: 'killGame',
    server,
    at: pick(['write', 'write', 'flush', 'now']),
    nth: between(1, 6),
    keepUnflushed: pick([0, 0, 1, 2, 5]),
    isPowerCut: between(1, 4) === 1,
    forMs: pick(OUTAGES_MS),
  }),
  ({ pick, between }) => {
    const at = pick(['statement', 'commit']);
    const nth = between(1, at === 'commit' ? 6 : 60);
    return {
      type: 'killDashboard',
      at,
      nth,
      isPowerCut: between(1, 4) === 1,
      forMs: pick(OUTAGES_MS),
    };
  },
  ({ pick, between }, server) => ({
    type: 'fillGameDisk',
    server,
    afterWrites: between(0, 10),
    forMs: pick(OUTAGES_MS),
  }),
  ({ pick, between }) => ({
    type: 'fillDashboardDisk',
    afterCommits: between(0, 6),
    forMs: pick(OUTAGES_MS),
  }),
  (dice, server) =>
    dice.oneIn(2)
      ? { type: 'skewGame', server, byMs: skew(dice) }
      : { type: 'skewDashboard', byMs: skew(dice) },
];

/** Faults lie in wait for the burst of work that follows them, mostly on the same server. */
function episode(dice: Dice, servers: number): Step[] {
  const { between, pick, oneIn } = dice;
  const anyServer = () => between(0, servers - 1);
  const focus = anyServer();
  const faults = Array.from({ length: between(1, 3) }, () => pick(FAULTS)(dice, focus));
  const work = Array.from({ length: between(4, 9) }, () => [
    pick(WORK)(dice, oneIn(4) ? anyServer() : focus),
    { type: 'wait', ms: pick([0, 5, 30, 60, 150]) },
  ]);
  return [...faults, ...work.flat(), { type: 'wait', ms: pick(LULLS_MS) }];
}

export function scheduleFor(seed: number) {
  const dice = diceFor(seed);
  const servers = dice.oneIn(10) ? 3 : 2;
  const steps = Array.from({ length: dice.between(4, 6) }, () => episode(dice, servers)).flat();
  return { seed, servers, steps };
}

export type Schedule = ReturnType<typeof scheduleFor>;

export function describeStep({ type, ...details }: Step): string {
  return [type, ...Object.entries(details).map(([name, value]) => `${name}=${value}`)].join(' ');
}
