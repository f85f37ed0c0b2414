import next from 'next';
import { startCommand } from './start';

// `npm run dev`: the same server, with Next's reloading pages in place of the exported ones.
const pages = next({ dev: true, dir: 'apps/web' });
await pages.prepare();
const handle = pages.getRequestHandler();
await startCommand((request, response) => {
  // Reloading pages need inline scripts and `eval`.
  response.removeHeader('content-security-policy');
  void handle(request, response);
});
