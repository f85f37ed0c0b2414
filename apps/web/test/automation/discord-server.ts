import { once } from 'node:events';
import { createServer, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

const BUCKET = { limit: 5, ms: 2000 };
const ROUTE = /^\/api\/v10\/webhooks\/(\d+)\/([\w-]+)$/;

type Embed = {
  title?: string;
  description?: string;
  footer?: { text: string };
  author?: { name: string };
  fields?: Array<{ name: string; value: string }>;
};
type Message = { content?: string; embeds?: Embed[]; thread?: string | null };
type Hook = { token: string; messages: Message[]; resetAt: number; used: number };
type Answer = { status: number; headers?: OutgoingHttpHeaders; body?: object };
type Limited = readonly [text: string | undefined, limit: number];

const lengthOf = (text = '') => [...text].length;

function isWithinLimits({ content, embeds = [] }: Message) {
  const textsOf = ({ title, description, footer, author, fields = [] }: Embed): Limited[] => [
    [title, 256],
    [description, 4096],
    [footer?.text, 2048],
    [author?.name, 256],
    ...fields.map(({ name }): Limited => [name, 256]),
    ...fields.map(({ value }): Limited => [value, 1024]),
  ];
  const texts = embeds.flatMap(textsOf);
  return (
    (Boolean(content) || embeds.length > 0) &&
    lengthOf(content) <= 2000 &&
    embeds.length <= 10 &&
    embeds.every(({ fields = [] }) => fields.length <= 25) &&
    texts.every(([text = '', limit]) => lengthOf(text) <= limit && !/\p{Cs}/u.test(text)) &&
    texts.reduce((sum, [text]) => sum + lengthOf(text), 0) <= 6000
  );
}

/** "Execute Webhook" on loopback, with the limits and the answers of Discord's documentation. */
export async function discordWebhooks(clock = Date.now) {
  const hooks = new Map<string, Hook | undefined>();
  const scripted: Array<Answer | 'hang'> = [];
  /** Each request that Discord would hold against the sender. */
  const offences: number[] = [];
  let requests = 0;

  function answer(request: IncomingMessage, message: Message): Answer {
    const url = new URL(request.url ?? '', 'http://localhost');
    const [, id = '', token] = ROUTE.exec(url.pathname) ?? [];
    const hook = hooks.get(id);
    if (!/^DiscordBot \(.+, .+\)/.test(request.headers['user-agent'] ?? '')) return { status: 403 };
    if (!hook) return { status: 404, body: { message: 'Unknown Webhook', code: 10015 } };
    if (hook.token !== token) return { status: 401, body: { message: 'Bad token', code: 50027 } };

    if (clock() >= hook.resetAt) Object.assign(hook, { resetAt: clock() + BUCKET.ms, used: 0 });
    hook.used += 1;
    const seconds = (hook.resetAt - clock()) / 1000;
    const headers = {
      'x-ratelimit-limit': BUCKET.limit,
      'x-ratelimit-remaining': Math.max(0, BUCKET.limit - hook.used),
      'x-ratelimit-reset-after': seconds,
    };
    if (hook.used > BUCKET.limit) {
      return { status: 429, headers, body: { retry_after: seconds, global: false } };
    }
    if (!isWithinLimits(message)) {
      return { status: 400, headers, body: { message: 'Invalid Form Body', code: 50035 } };
    }
    hook.messages.push({ ...message, thread: url.searchParams.get('thread_id') });
    if (url.searchParams.get('wait') !== 'true') return { status: 204, headers };
    return { status: 200, headers, body: { id: String(requests) } };
  }

  const server = createServer(async (request, response) => {
    const message = (await json(request).catch(() => ({}))) as Message;
    requests += 1;
    const planned = scripted.shift();
    if (planned === 'hang') return;
    const { status, headers, body } = planned ?? answer(request, message);
    if (!planned && status >= 400) offences.push(status);
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    response.end(JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    offences,
    requests: () => requests,
    /** These take the place of the next answers. */
    answerWith: (...answers: typeof scripted) => scripted.push(...answers),

    /** Gives the address that Discord would show, which a dashboard only reads. */
    createWebhook() {
      const id = `10000000000000000${hooks.size}`;
      const hook: Hook = { token: `secret-${id}-`.repeat(3), messages: [], resetAt: 0, used: 0 };
      hooks.set(id, hook);
      return {
        url: `https://discord.com/api/webhooks/${id}/${hook.token}`,
        token: hook.token,
        messages: hook.messages,
        embeds: () => hook.messages.flatMap(({ embeds = [] }) => embeds),
        delete: () => hooks.set(id, undefined),
      };
    },

    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
