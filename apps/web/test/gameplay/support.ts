import { setTimeout as sleep } from 'node:timers/promises';
import { KINDS } from '@hotdrop/core/kinds';
import { expect } from 'vitest';
import { fed } from '../support/feed';
import { SQUARE } from '../support/game';

export const HERE = { ...SQUARE, z: SQUARE.z - 1 };
export const FAR_AWAY = { ...SQUARE, x: SQUARE.x + 40 };

export const give = (item, count = 1) => ({ type: 'give', item, count });
export const take = (item, count = 1) => ({ type: 'take', item, count });
export const charge = (amount) => ({ type: 'pay', amount });
export const progress = (seconds) => ({ type: 'progress', label: 'Working', seconds });

/** Publishes, and gives what a client would send to choose it. */
export async function published({ dashboard, server }, kind, key, data) {
  await dashboard.publish(kind, key, { label: key, ...data });
  await server.live();
  const { schema, clientView } = KINDS.find(({ name }) => name === kind);
  return { kind, key, revision: clientView?.(schema.parse({ label: key, ...data }))?.revision };
}

export const publishPoint = (world, key, fields) =>
  published(world, 'point', key, { position: HERE, use: { type: 'custom' }, ...fields });

/** A client that sends whatever it likes. */
export function forging(client) {
  const screens = () => fed(client, 'screen');
  const screen = () => screens().at(-1);
  const send = (request, id = screen().id) => client.emitNet('hotdrop:screen', id, request);
  let allowedAt = 0;

  async function choose(choice) {
    // Under the server's rate limit, and after it has seen any move.
    await sleep(Math.max(30, allowedAt - Date.now()));
    allowedAt = Date.now() + 480;
    client.emitNet('hotdrop:choose', choice);
  }

  async function next(list, act) {
    const before = list().length;
    await act();
    await expect.poll(() => list().length).toBeGreaterThan(before);
    return list()[before];
  }

  async function answerTo(choice, list) {
    const answer = await next(list, () => choose(choice));
    // A busy server hears a choice late, and its limit counts from then.
    allowedAt = Date.now() + 410;
    return answer;
  }

  const answers = () => screens().filter((each) => !each || each.notice);
  return {
    screen,
    send,
    choose,
    /** Chooses, and gives the message that comes back. */
    told: (choice) => answerTo(choice, () => fed(client, 'notice')),
    open: (choice) => answerTo(choice, screens),
    /** Gives the screen's answer. */
    ask: async (request, id = undefined) =>
      (await next(answers, () => sleep(110).then(() => send(request, id))))?.notice.text,
  };
}
