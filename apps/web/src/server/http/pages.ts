import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { assets } from '../assets';

/** Has no room for a dot, so it cannot lead out of the folder. */
const PAGE_PATH = /^(?<name>(?:\/[\w-]+)*)(?:\/|\.html)?(?:\?|$)/;
const INLINE_SCRIPT = /<script\b[^>]*>(.*?)<\/script>/gs;
const NOT_BUILT = 'The pages have not been built. Run: npm run build';

/** An exported page starts from inline scripts. Exactly those are allowed, by their hashes. */
function policyFor(html: string): string {
  const hashes = [...html.matchAll(INLINE_SCRIPT)].flatMap(([, script]) =>
    script ? [`'sha256-${createHash('sha256').update(script).digest('base64')}'`] : [],
  );
  return [
    "default-src 'none'",
    ["script-src 'self'", ...hashes].join(' '),
    // Dialogs, toasts and the calendar add style elements as they run.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob: https:",
    "font-src 'self'",
    "connect-src 'self'",
    "frame-src 'self'",
    "worker-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** A web worker runs under the policy that its script came with. */
const FILE_POLICY = policyFor('');

function sendPage(response: ServerResponse, status: number, html: string): void {
  response.writeHead(status, {
    'content-type': 'text/html; charset=utf-8',
    'content-length': Buffer.byteLength(html),
    'content-security-policy': policyFor(html),
    'cache-control': 'no-cache',
  });
  response.end(html);
}

/** Files are looked up per request, so that rebuilding beside a running dashboard breaks nothing. */
export function staticPages(folder = assets.pages): RequestListener {
  const readPage = (name: string) =>
    readFile(join(folder, `${name}.html`), 'utf8').catch(() => undefined);
  const serveFile = sirv(folder, {
    dev: true,
    etag: true,
    extensions: [],
    setHeaders(response, path) {
      if (!path.startsWith('/_next/static/')) return;
      response.setHeader('cache-control', 'public, max-age=31536000, immutable');
    },
  });

  async function serve(request: IncomingMessage, response: ServerResponse) {
    const name = PAGE_PATH.exec(request.url ?? '/')?.groups?.name;
    const page = name === undefined ? undefined : await readPage(name || 'index');
    if (page) return sendPage(response, 200, page);
    response.setHeader('content-security-policy', FILE_POLICY);
    serveFile(request, response, async () => {
      sendPage(response, 404, (await readPage('404')) ?? NOT_BUILT);
    });
  }

  return (request, response) => {
    serve(request, response).catch(() => response.destroy());
  };
}
