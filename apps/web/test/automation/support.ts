import { KEY_PERMISSIONS } from '@hotdrop/core/automation';

/** Calls the API as a program would. */
export function callerWith(url, secret) {
  return async (method, path, body = undefined, headers = {}) => {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { authorization: `Bearer ${secret}`, ...headers },
      body: typeof body === 'object' ? JSON.stringify(body) : body,
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  };
}

export async function keyFor({ url, api }, rights = { permissions: KEY_PERMISSIONS }, more = {}) {
  const { id, secret } = await api.automation.createKey.mutate({ name: 'Shop', rights, ...more });
  const call = callerWith(url, secret);
  return {
    id,
    secret,
    call,
    get: async (path) => (await call('GET', path)).body,
    grant: (key, request) => call('POST', '/grants', request, { 'idempotency-key': key }),
  };
}

export const codeOf = ({ status, body }) => `${status} ${body.error?.code}`;
