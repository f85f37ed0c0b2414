import { isDeepStrictEqual } from 'node:util';
import { documentId } from '@hotdrop/core/content';
import { violations } from '../../../../packages/core/test/inventory/invariants';
import type { Dashboard } from '../../src/server/dashboard';
import type { GameHost } from './game-host';
import { GRANTED, MINED, RELABELLED } from './schedule';
import type { Command, Staff } from './staff';
import { readStore } from './stored';

const EVERYTHING = { offset: 0, limit: 100_000 };

const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);
const countIn = (inventories, item: string) =>
  sum(
    inventories.flatMap(({ stacks }) =>
      stacks.map((each) => (each.item === item ? each.count : 0)),
    ),
  );
const deltaOf = ({ type, request }: Command) => (type === 'give' ? request.count : -request.count);

/** Each item's label at each release, starting with none at release 0. */
async function labelHistory({ db }: Dashboard) {
  const history: Array<Record<string, unknown>> = [{}];
  const { release: newest } = await db.releases.head();
  for (let release = 1; release <= newest; release++) {
    const changes = await db.releases.changesBetween(release - 1, release);
    const labels = changes.map(({ key, after }) => [key, after?.label]);
    history.push({ ...history.at(-1), ...Object.fromEntries(labels) });
  }
  return history;
}

/** Everything that the dashboard and one server's store say about that server. */
async function gather({ db }: Dashboard, host: GameHost, staff: Staff) {
  const { id: serverId, name } = host.installation;
  const stored = readStore(host.disk);
  const mirrorIds = await db.holders.ownRootIds(serverId, EVERYTHING.limit);
  const ids = [...new Set([...mirrorIds, ...stored.inventories.map(({ id }) => id)])];
  const ledger = [];
  for (const id of ids) ledger.push(...(await db.ledger.of(serverId, id, EVERYTHING)).rows);
  const { rows } = await db.commands.list({ serverId }, EVERYTHING);
  const commands = staff.commands
    .filter(({ request }) => request.serverId === serverId)
    .map((each) => ({ ...each, state: rows.find(({ id }) => id === each.request.id)?.state }));
  const mirror = (await db.inventories.find(serverId, ids)).map(({ inventory }) => inventory);
  const { receipt } = await db.servers.find(serverId);
  return { name, host, stored, ledger, commands, mirror, receipt };
}

type Facts = Awaited<ReturnType<typeof gather>>;

function* checkContent({ name, host, stored, receipt }: Facts, { head, published, history }) {
  if (receipt?.hash !== head.hash || receipt.release !== head.release) {
    yield `Content: ${name}'s receipt is not for release ${head.release} and its hash`;
  }
  if (stored.release !== head.release || !isDeepStrictEqual(stored.documents, published)) {
    yield `Content: ${name} does not store the documents of release ${head.release}`;
  }
  const whole = history.map((labels) => RELABELLED.map((key) => labels[key]).join());
  for (const seen of host.seenLabels) {
    if (!whole.includes(seen)) yield `Half applied: ${name} showed ${seen}, which is no release`;
  }
}

function* checkReleases({ releases }: Staff, history) {
  for (const { number, labels, as } of releases) {
    const promised = labels ?? history[as];
    if (Object.entries(promised).some(([key, label]) => history[number]?.[key] !== label)) {
      yield `Lost: release ${number} is not what staff were told was published`;
    }
  }
}

const FINAL_STATES = {
  // Staff may never have heard that their cancellation went through.
  accepted: ['done', 'failed', 'cancelled'],
  cancelled: ['cancelled'],
  refused: [undefined],
};

function* checkCommands({ name, commands, ledger, stored }: Facts) {
  for (const command of commands) {
    const { type, request, answer, state } = command;
    const what = `${type} ${request.id} on ${name}`;
    if (!FINAL_STATES[answer]?.includes(state))
      yield `Lost: ${what} was ${answer}, and is ${state}`;
    const lines = ledger.filter(({ commandId }) => commandId === request.id);
    const [booked, due] = [
      sum(lines.map(({ delta }) => delta)),
      state === 'done' ? deltaOf(command) : 0,
    ];
    if (booked !== due) yield `Ledger: ${what} is ${state}, and booked as ${booked}, not ${due}`;
  }
  for (const item of GRANTED) {
    const done = commands.filter(({ state, request }) => state === 'done' && request.item === item);
    const [held, due] = [countIn(stored.inventories, item), sum(done.map(deltaOf))];
    if (held !== due) yield `Not exactly once: ${name} holds ${held} ${item}, not ${due}`;
  }
}

function* checkInventories({ name, host, stored, ledger, mirror }: Facts) {
  for (const problem of violations(stored.inventories, ledger)) yield `Ledger: ${name}: ${problem}`;
  const contents = (inventories) =>
    new Map(
      inventories.flatMap(({ id, stacks }) => stacks.map((each) => [`${id} ${each.id}`, each])),
    );
  if (!isDeepStrictEqual(contents(mirror), contents(stored.inventories))) {
    yield `Mirror: it differs from what ${name} stores`;
  }
  for (const inventory of host.isUp ? stored.inventories : []) {
    for (const item of [...GRANTED, MINED]) {
      if (host.call('ItemCount', inventory.id, item) !== countIn([inventory], item)) {
        yield `Lost: ${name} counts other ${item} in ${inventory.id} than it stores`;
      }
    }
  }
}

/** What is not as promised, and what came of the work. */
export async function check(dashboard: Dashboard, hosts: GameHost[], staff: Staff) {
  const { db } = dashboard;
  const documents = await db.documents.allPublished();
  const content = {
    head: await db.releases.head(),
    published: Object.fromEntries(documents.map((each) => [documentId(each), each.data])),
    history: await labelHistory(dashboard),
  };
  const servers = await Promise.all(hosts.map((host) => gather(dashboard, host, staff)));
  return {
    problems: [
      ...checkReleases(staff, content.history),
      ...servers.flatMap((facts) => [
        ...checkContent(facts, content),
        ...checkCommands(facts),
        ...checkInventories(facts),
      ]),
    ],
    servers,
  };
}
