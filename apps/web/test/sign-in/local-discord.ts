import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

export const DISCORD_APP = {
  clientId: '100000000000000001',
  clientSecret: 'a-secret-that-only-the-server-has',
};

const send = (response, status, body) =>
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));

/**
 * Discord's authorization code grant, as its documentation has it. `user` is who approves at the
 * prompt, or null to cancel. `faults` replaces the handler of a path.
 */
export async function localDiscord() {
  const discord = { user: null, redirects: [], faults: {} };
  const grants = new Map();
  const tokens = new Map();

  function authorize(_request, response, query) {
    const redirectUri = query.get('redirect_uri');
    const isValid =
      query.get('client_id') === DISCORD_APP.clientId &&
      query.get('response_type') === 'code' &&
      query.get('scope') === 'identify' &&
      discord.redirects.includes(redirectUri);
    if (!isValid) return send(response, 400, { error: 'invalid_request' });
    const code = randomUUID();
    if (discord.user) grants.set(code, { user: discord.user, redirectUri });
    const outcome = discord.user ? { code } : { error: 'access_denied' };
    const back = new URLSearchParams({ ...outcome, state: query.get('state') });
    response.writeHead(302, { location: `${redirectUri}?${back}` }).end();
  }

  async function token(request, response) {
    const isForm = request.headers['content-type']?.startsWith('application/x-www-form-urlencoded');
    if (!isForm) return send(response, 400, { error: 'invalid_request' });
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    if (
      form.client_id !== DISCORD_APP.clientId ||
      form.client_secret !== DISCORD_APP.clientSecret
    ) {
      return send(response, 401, { error: 'invalid_client' });
    }
    if (form.grant_type !== 'authorization_code') {
      return send(response, 400, { error: 'unsupported_grant_type' });
    }
    const grant = grants.get(form.code);
    grants.delete(form.code);
    if (!grant || grant.redirectUri !== form.redirect_uri) {
      return send(response, 400, { error: 'invalid_grant' });
    }
    const access = randomUUID();
    tokens.set(`Bearer ${access}`, grant.user);
    send(response, 200, {
      access_token: access,
      token_type: 'Bearer',
      expires_in: 604_800,
      refresh_token: randomUUID(),
      scope: 'identify',
    });
  }

  function me(request, response) {
    const user = tokens.get(request.headers.authorization);
    if (!user) return send(response, 401, { message: '401: Unauthorized', code: 0 });
    send(response, 200, { discriminator: '0', global_name: null, avatar: null, ...user });
  }

  const routes = {
    'GET /oauth2/authorize': authorize,
    'POST /api/v10/oauth2/token': token,
    'GET /api/v10/users/@me': me,
  };
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const serve = discord.faults[pathname] ?? routes[`${request.method} ${pathname}`];
    if (serve) serve(request, response, searchParams);
    else send(response, 404, { message: '404: Not Found', code: 0 });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return Object.assign(discord, {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  });
}
