import { readdir, readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { PLAY_STRINGS_FILE } from '@hotdrop/core/protocol';
import { assets } from '../../assets';
import { sendError } from '../../http/respond';

const FOLDER = join(assets.agent, 'nui');
const SHIM_NAME = 'game-shim.js';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.css': 'text/css; charset=utf-8',
  '.woff2': 'font/woff2',
};

// Callbacks go through the frame's parent, so the page itself connects to nothing.
// Only images, video and music can be elsewhere, as in the game.
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' data: https:",
  'media-src https:',
  "frame-ancestors 'self'",
].join('; ');

/** What the game's browser gives a page: its resource's name, and answers to its callbacks. */
const SHIM = `
window.GetParentResourceName = () => 'hotdrop';
window.fetch = (url, { body = '{}' } = {}) => new Promise((resolve) => {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }) => {
    port1.close();
    resolve(new Response(JSON.stringify(data.result), { status: data.ok ? 200 : 404 }));
  };
  const callback = { name: new URL(url).pathname.slice(1), data: JSON.parse(body) };
  parent.postMessage(callback, location.origin, [port2]);
});
`;

type BuiltPage = { folder: string; shim: string };

async function contentOf(
  name: string,
  { folder, shim }: BuiltPage,
): Promise<string | Buffer | undefined> {
  if (name === SHIM_NAME) return shim;
  if (name === PLAY_STRINGS_FILE) return readFile(join(assets.agent, 'locales', 'en.json'));
  if (!(await readdir(folder)).includes(name)) return undefined;
  const bytes = await readFile(join(folder, name));
  if (extname(name) !== '.html') return bytes;
  return String(bytes).replace('<head>', `<head><script src="${SHIM_NAME}"></script>`);
}

/** Serves a built page, by default the resource's own, as it is, but for the shim. */
export async function sendPageFile(
  response: ServerResponse,
  name: string,
  page: BuiltPage = { folder: FOLDER, shim: SHIM },
): Promise<void> {
  const content = await contentOf(name, page);
  if (content === undefined) return sendError(response, 404, 'The page has no such file.');
  const headers = {
    'content-type': TYPES[extname(name)] ?? 'text/plain; charset=utf-8',
    'content-security-policy': POLICY,
    'cache-control': 'no-store',
  };
  response.writeHead(200, headers).end(content);
}
