import type { Whereabouts } from '@hotdrop/core/protocol';
import type { AgentAsker } from '../agents/channel';
import type { ServerServices } from '../servers/servers';

// Just under the second between one browser's questions, so that a lone watcher misses no answer.
const FRESH_FOR_MS = 900;
const DEADLINE_MS = 3000;

type Question = { answer: Promise<Whereabouts[] | null>; staleAt: number };

const latest = new WeakMap<AgentAsker, Question>();

/** Everyone who asks while an answer is on its way, or still fresh, shares it. */
function askShared(channel: AgentAsker): Question['answer'] {
  const last = latest.get(channel);
  if (last && performance.now() < last.staleAt) return last.answer;
  const askedAt = performance.now();
  const question: Question = {
    staleAt: Infinity,
    answer: channel
      .ask('whereabouts', {}, DEADLINE_MS)
      .then(
        ({ players }) => players,
        () => null,
      )
      .finally(() => {
        question.staleAt = askedAt + FRESH_FOR_MS;
      }),
  };
  latest.set(channel, question);
  return question.answer;
}

/** Nothing asks on a timer: with no browser watching, no position leaves a game server. */
export async function readWhereabouts({ db, agents }: ServerServices, servers?: readonly string[]) {
  const answers = await Promise.all(
    (await db.servers.list(servers)).map(async ({ id, name, simulated }) => {
      const channel = agents.channelTo(id);
      const server = { serverId: id, serverName: name, simulated };
      return { server, players: channel ? await askShared(channel) : [] };
    }),
  );
  return {
    players: answers.flatMap(({ server, players }) =>
      (players ?? []).map((player) => ({ ...player, ...server })),
    ),
    /** The names of connected servers that gave no answer. */
    silent: answers.filter(({ players }) => !players).map(({ server }) => server.serverName),
  };
}
