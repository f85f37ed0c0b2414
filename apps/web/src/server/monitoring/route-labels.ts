import type { IncomingMessage } from 'node:http';
import { API_PATH } from '../api-v1/operation';
import { OPERATIONS } from '../api-v1/operations';
import { matchPath } from '../api-v1/requests';
import { isApiPath } from '../api-v1/serve';
import { findRoute } from '../http/routes';
import { appRouter } from '../routers';

const PROCEDURES = new Set(Object.keys(appRouter._def.procedures).map((name) => `/trpc/${name}`));
const ALL_OPERATIONS = Object.values(OPERATIONS).flat();
const OTHERS = ['/trpc/', '/api/auth/', '/api/', '/socket.io/', '/_next/'];

function operationLabel(method: string | undefined, path: string): string {
  const found = ALL_OPERATIONS.find((each) => each.method === method && matchPath(each, path));
  return found ? `${method} ${API_PATH}${found.path}` : `${API_PATH}/*`;
}

/** Always one of a fixed set, so that no caller can make the metrics grow. */
export function routeLabel({ method, url = '/' }: IncomingMessage): string {
  const [path = '/'] = url.split('?');
  if (PROCEDURES.has(path) || path === '/metrics') return path;
  if (isApiPath(path)) return operationLabel(method, path.slice(API_PATH.length));
  const start = findRoute(path)?.path ?? OTHERS.find((each) => path.startsWith(each)) ?? '/';
  return start.endsWith('/') ? `${start}*` : start;
}
