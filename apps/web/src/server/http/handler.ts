import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { explainMissing } from '@hotdrop/core/access';
import { nodeHTTPRequestHandler } from '@trpc/server/adapters/node-http';
import { apiRoutes, isApiPath } from '../api-v1/serve';
import type { App } from '../app';
import { can } from '../auth/actor';
import { UserError, type UserErrorKind } from '../errors';
import { appRouter } from '../routers';
import { serveAuth } from './auth-routes';
import { isCrossOrigin } from './request-source';
import { sendError } from './respond';
import { findRoute } from './routes';

const TRPC_PREFIX = '/trpc/';
const MEMBER_BODY_BYTES = 64 * 1024 * 1024;
const STRANGER_BODY_BYTES = 10_000;

const STATUSES: Record<UserErrorKind, number> = {
  invalid: 400,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  refused: 412,
};

async function serveTrpc(app: App, req: IncomingMessage, res: ServerResponse, path: string) {
  const member = await app.sessions.identify(req.headers.cookie);
  res.setHeader('cache-control', 'no-store');
  await nodeHTTPRequestHandler({
    req,
    res,
    path: path.slice(TRPC_PREFIX.length),
    router: appRouter,
    createContext: () => ({ app, member }),
    maxBodySize: member ? MEMBER_BODY_BYTES : STRANGER_BODY_BYTES,
    allowMethodOverride: true,
    onError({ error, path: procedure }) {
      if (error.code !== 'INTERNAL_SERVER_ERROR') return;
      app.log.error(`${procedure} failed`, error.cause, { route: path, actor: member?.name });
    },
  });
}

async function serveApi(
  app: App,
  request: IncomingMessage,
  response: ServerResponse,
  path: string,
) {
  const route = findRoute(path);
  if (!route) return sendError(response, 404, 'There is no such route.');
  let memberId = '';
  if (route.access !== 'public') {
    const member = await app.sessions.identify(request.headers.cookie);
    if (!member) return sendError(response, 401, 'Sign in first.');
    if (!can(member, route.access)) return sendError(response, 403, explainMissing(route.access));
    memberId = member.id;
  }
  if (route.method ? request.method !== route.method : !isRead(request)) {
    return sendError(response, 405, `This route answers ${route.method ?? 'GET'} only.`);
  }
  await route.serve(app, { request, response, memberId, rest: path.slice(route.path.length) });
}

function isRead({ method }: IncomingMessage): boolean {
  return method === 'GET' || method === 'HEAD';
}

export function createRequestHandler(app: App, pages: RequestListener): RequestListener {
  const serveKeyHolder = apiRoutes(app);

  async function serve(request: IncomingMessage, response: ServerResponse, path: string) {
    if (app.metrics && path === '/metrics') return app.metrics.serve(app, request, response);
    if (isApiPath(path)) return serveKeyHolder(request, response, path);
    if (!isRead(request) && isCrossOrigin(request, app.config)) {
      const advice = 'Behind a proxy, set HOTDROP_PUBLIC_URL to the address that staff use.';
      return sendError(response, 403, `This request came from another site. ${advice}`);
    }
    if (path.startsWith(TRPC_PREFIX)) return serveTrpc(app, request, response, path);
    if (path.startsWith('/api/auth/')) return serveAuth(app, request, response, path);
    if (path.startsWith('/api/')) return serveApi(app, request, response, path);
    pages(request, response);
  }

  return (request, response) => {
    // The query is never logged: it can hold a code or an invitation.
    const [path = '/'] = (request.url ?? '/').split('?');
    serve(request, response, path).catch((error) => {
      if (error instanceof UserError && !response.headersSent) {
        return sendError(response, STATUSES[error.kind], error.message);
      }
      app.log.error(`${request.method} ${path} failed`, error, { route: path });
      if (response.headersSent) response.destroy();
      else sendError(response, 500, 'Something went wrong. The console of Hotdrop has the cause.');
    });
  };
}
