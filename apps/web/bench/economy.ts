import { writeLongLedger } from './long-ledger';
import { compared, percentile, type Result, timeInTurns } from './measure';
import { LOGIN, postJson, Rig } from './rig';

const [SMALL, LARGE] = [100_000, 10_000_000];
const ITEM = { unit: 'item', item: 'item0' };

type Ask = [path: string, input: object];

const CHARTS: Ask = ['economy.charts', { range: 'month' }];
const ALERTS: Ask = ['economy.alerts', {}];
const topHolders = (subject: object): Ask => ['economy.topHolders', { subject }];

const CASES: Array<{ name: string; goal: number | null; asks: Ask[] }> = [
  {
    name: 'The economy page',
    goal: 3,
    asks: [CHARTS, ALERTS, topHolders({ unit: 'item' }), topHolders({ unit: 'money' })],
  },
  { name: "The economy page's charts alone", goal: null, asks: [CHARTS] },
  {
    name: 'The charts of 7 days, by hour',
    goal: null,
    asks: [['economy.charts', { range: 'week' }]],
  },
  {
    name: "The commonest item's economy page",
    goal: 3,
    asks: [['economy.charts', { range: 'month', subject: ITEM }], ALERTS, topHolders(ITEM)],
  },
  {
    name: 'A holder search',
    goal: 3,
    asks: [['inventories.holders', { by: 'item', value: ITEM.item }]],
  },
  { name: "The commonest item's ledger", goal: null, asks: [['inventories.ledger', ITEM]] },
];

async function dashboardWith(rig: Rig, rows: number, now: number) {
  const folder = await rig.folder();
  await writeLongLedger(folder, rows, now);
  const { url } = (await rig.dashboard(folder)).dashboard;
  const { headers } = await postJson(`${url}/api/auth/sign-in/username`, LOGIN);
  const cookie = headers.getSetCookie()[0]?.split(';')[0];

  return async ([path, input]: Ask) => {
    const answer = await (await postJson(`${url}/trpc/${path}`, input, cookie)).text();
    const isEmpty = /"(data|flows|rows)":\[\]/.test(answer) && path !== ALERTS[0];
    if (isEmpty) throw new Error(`${path} found nothing`);
  };
}

export const economyBenchmarks = () =>
  Rig.use(async (rig) => {
    const now = Date.now();
    const askLarge = await dashboardWith(rig, LARGE, now);
    const askSmall = await dashboardWith(rig, SMALL, now);
    const results: Result[] = [];
    for (const { name, goal, asks } of CASES) {
      const tasks = {
        small: () => Promise.all(asks.map(askSmall)),
        large: () => Promise.all(asks.map(askLarge)),
      };
      const samples = await timeInTurns(tasks, { warmUps: 3, rounds: 21 });
      const median = (size: keyof typeof tasks) => percentile(samples(size), 0.5);
      const title = `${name}, with 10 million ledger lines against 100,000 (ms)`;
      results.push(compared(title, median('large'), median('small'), goal));
    }
    return results;
  });
