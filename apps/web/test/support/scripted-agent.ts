import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { dialAsAgent, HELLO, SETUP } from './sockets';

export const ON_QBCORE = {
  ...SETUP,
  framework: { ...SETUP.framework, id: 'qbcore', label: 'QBCore', version: '1.3.0' },
  inventory: { ...SETUP.inventory, id: 'qb', label: 'qb-inventory', version: '2.0.0' },
  uncatalogued: 0,
};

/** A server whose agent the test plays. It takes all content, and answers from `replies`. */
export async function scriptedAgent({ api, url }, setup = SETUP) {
  const { id, token } = await api.servers.add.mutate({ name: 'Main', mode: 'live', address: url });
  let socket = null;
  let sequence = 0;

  const agent = {
    id,
    receipt: HELLO.receipt,
    /** What the dashboard has asked on this connection, as `[name, request]`. */
    asked: [],
    /** One that gives undefined leaves the request unanswered. */
    replies: {
      content({ transfer }) {
        agent.receipt = { ...agent.receipt, ...transfer.to };
        return { status: 'applied', receipt: agent.receipt };
      },
      command: () => ({ outcome: null }),
    },
    read: () => api.servers.get.query({ id }),
    reaches: (state) => expect.poll(async () => (await agent.read()).state).toBe(state),
    player: (characterId) => api.players.get.query({ serverId: id, characterId }),

    async send(name, request) {
      expect(await socket.emitWithAck(name, request)).toMatchObject({ ok: true });
    },
    report: (report, inventories = []) =>
      agent.send('journal', {
        entries: [{ run: 'run', sequence: ++sequence, at: Date.now(), ...report }],
        inventories,
      }),
    arrive: (character, inventories = []) =>
      agent.send('presence', {
        online: [{ name: 'Player', source: 1, ...character }],
        offline: [],
        inventories,
      }),

    async command(type, details, as = api) {
      const request = { id: randomUUID(), serverId: id, characterId: 'a', reason: 'Testing' };
      await as.commands[type].mutate({ ...request, ...details });
      return { id: request.id, read: () => api.commands.get.query({ id: request.id }) };
    },

    async connect(hello = {}) {
      agent.asked = [];
      ({ socket } = await dialAsAgent(url, token));
      socket.onAny(async (name, request, acknowledge) => {
        agent.asked.push([name, request]);
        const value = await agent.replies[name]?.(request);
        if (value) acknowledge({ ok: true, value });
      });
      await agent.send('hello', { ...HELLO, receipt: agent.receipt, setup, ...hello });
      await agent.reaches('live');
    },
    async leave() {
      socket.disconnect();
      await agent.reaches('offline');
    },
  };
  await agent.connect();
  return agent;
}
