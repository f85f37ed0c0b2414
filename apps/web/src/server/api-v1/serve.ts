import type { IncomingMessage, ServerResponse } from 'node:http';
import type { App } from '../app';
import { can, requirePermission } from '../auth/actor';
import { sendJson } from '../http/respond';
import { ApiError, apiErrorOf, ERROR_STATUSES } from './errors';
import { identifyKey } from './key-actors';
import { openApiDocument } from './openapi';
import { API_PATH, type Operation } from './operation';
import { OPERATIONS } from './operations';
import { RateLimit, REQUESTS_PER_MINUTE } from './rate-limit';
import { matchPath, readInput } from './requests';

const DESCRIPTION_PATH = '/openapi.json';

function findOperation(
  request: IncomingMessage,
  response: ServerResponse,
  path: string,
): Operation {
  const here = Object.values(OPERATIONS)
    .flat()
    .filter((each) => matchPath(each, path));
  const found = here.find(({ method }) => method === request.method);
  if (found) return found;
  if (here.length === 0) {
    const advice = `${API_PATH}${DESCRIPTION_PATH} lists them.`;
    throw new ApiError('not_found', `There is no such route. ${advice}`);
  }
  const allowed = here.map(({ method }) => method).join(', ');
  response.setHeader('allow', allowed);
  throw new ApiError('method_not_allowed', `This route answers ${allowed} only.`);
}

export function isApiPath(path: string): boolean {
  return path === API_PATH || path.startsWith(`${API_PATH}/`);
}

/** Reads no cookie, so no other site can borrow a member's sign-in, and Origin does not matter. */
export function apiRoutes(app: App) {
  const rateLimit = new RateLimit();
  let description: object | undefined;

  async function admit(request: IncomingMessage, response: ServerResponse) {
    const actor = await identifyKey(app, request.headers.authorization);
    if (!actor) {
      response.setHeader('www-authenticate', 'Bearer');
      const advice = 'Send it as "Authorization: Bearer <key>".';
      throw new ApiError('unauthorized', `A valid API key is required. ${advice}`);
    }
    const seconds = rateLimit.take(actor.id, performance.now());
    if (seconds === 0) return actor;
    response.setHeader('retry-after', seconds);
    throw new ApiError('rate_limited', `A key can make ${REQUESTS_PER_MINUTE} requests a minute.`);
  }

  async function serve(request: IncomingMessage, response: ServerResponse, path: string) {
    if (path === DESCRIPTION_PATH && ['GET', 'HEAD'].includes(request.method ?? '')) {
      description ??= openApiDocument();
      response.setHeader('access-control-allow-origin', '*');
      return sendJson(response, 200, description);
    }
    const actor = await admit(request, response);
    const operation = findOperation(request, response, path);
    const { needs } = operation;
    requirePermission(actor, needs.find((each) => can(actor, each)) ?? needs[0]);

    const input = await readInput(request, operation, path);
    const { body, pollAt } = await operation.call(app, actor, input);
    if (pollAt) response.setHeader('location', API_PATH + pollAt);
    sendJson(response, pollAt ? 202 : 200, body);
  }

  return (request: IncomingMessage, response: ServerResponse, path: string) =>
    serve(request, response, path.slice(API_PATH.length)).catch((error) => {
      const known = apiErrorOf(error);
      if (!known) app.log.error(`${request.method} ${path} failed`, error, { route: path });
      const { code, message, details } =
        known ??
        new ApiError('internal', 'Something went wrong. The console of Hotdrop has the cause.');
      sendJson(response, ERROR_STATUSES[code], { error: { code, message, details } });
    });
}
