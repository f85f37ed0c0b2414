import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { staticPages } from '../../src/server/http/pages';
import { scratchFolder } from '../support/cleanup';
import { freshDashboard } from '../support/dashboard';

const PATHS = ['/', '/no.js', '/api/health', '/api/v1/servers', '/trpc/none', '/socket.io/'];

test.each([
  ['http://hotdrop.example.com', null],
  ['https://hotdrop.example.com', 'max-age=31536000'],
])('every response behind %s has the security headers', async (publicUrl, hsts) => {
  const { url } = await freshDashboard({ publicUrl });
  for (const path of PATHS) {
    const { headers } = await fetch(url + path);
    expect(headers.get('strict-transport-security'), path).toBe(hsts);
    expect(Object.fromEntries(headers), path).toMatchObject({
      'content-security-policy': expect.stringMatching(/^default-src 'none'.*ancestors 'none'$/),
      'permissions-policy': expect.stringContaining('microphone=(self)'),
      'referrer-policy': 'same-origin',
      'x-content-type-options': 'nosniff',
    });
  }
});

test('a page may run its own inline scripts, and no others', async () => {
  const folder = await scratchFolder();
  const scripts = { index: 'start("é")', items: 'list(\n)', 404: 'lost()' };
  for (const [name, script] of Object.entries(scripts)) {
    const html = `<script src="/a.js"></script><script id="b">${script}</script>`;
    await writeFile(join(folder, `${name}.html`), html);
  }
  const server = createServer(staticPages(folder)).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');

  for (const [path, status, script] of [
    ['/', 200, scripts.index],
    ['/items?key=a.b', 200, scripts.items],
    ['/items/', 200, scripts.items],
    ['/items.html', 200, scripts.items],
    ['/nothing', 404, scripts[404]],
  ]) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`);
    const hash = createHash('sha256').update(script).digest('base64');
    expect(response.status, path).toBe(status);
    expect(response.headers.get('content-security-policy').split('; '), path).toContain(
      `script-src 'self' 'sha256-${hash}'`,
    );
  }
});
