import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Permission } from '@hotdrop/core/access';
import { LOADSCREEN_PREVIEW_PATH } from '@hotdrop/core/loading-screen';
import { PLAY_PAGE_PATH } from '@hotdrop/core/protocol';
import type { App } from '../app';
import { sendAuditLog } from '../audit/exporting';
import { sendLoadscreenFile } from '../content/loadscreen-page';
import { sendPageFile } from '../sandbox/play/page-files';
import { zipAgent } from '../servers/download';
import { sendSubmissions } from '../submissions/exporting';
import { sendError, sendJson } from './respond';

/** `rest` follows the route's path. `memberId` is empty on a public route. */
export type Call = {
  request: IncomingMessage;
  response: ServerResponse;
  rest: string;
  memberId: string;
};

export type Route = {
  /** A path, or with a final slash, everything under it. */
  path: string;
  access: Permission | 'public';
  /** GET, unless it says otherwise. */
  method?: 'PUT';
  serve(app: App, call: Call): Promise<void>;
};

export const ROUTES: Route[] = [
  {
    path: '/api/health',
    access: 'public',
    async serve({ db, agents }, { response }) {
      const { release } = await db.releases.head();
      sendJson(response, 200, { ok: true, release, serversConnected: agents.connectedCount });
    },
  },
  {
    path: '/api/images/',
    access: 'content.view',
    async serve({ db }, { response, rest: hash }) {
      const bytes = await db.images.read(hash);
      if (!bytes) return sendError(response, 404, 'There is no such image.');
      const headers = {
        'content-type': 'image/webp',
        'cache-control': 'private, max-age=31536000, immutable',
      };
      response.writeHead(200, headers).end(bytes);
    },
  },
  { path: '/api/audit/', access: 'audit.view', serve: sendAuditLog },
  { path: '/api/submissions.csv', access: 'submissions.view', serve: sendSubmissions },
  {
    path: '/api/agent.zip',
    access: 'servers.manage',
    async serve(_app, { response }) {
      const zip = await zipAgent();
      const headers = {
        'content-type': 'application/zip',
        'content-disposition': 'attachment; filename="hotdrop.zip"',
      };
      response.writeHead(200, headers).end(zip);
    },
  },
  {
    path: PLAY_PAGE_PATH,
    // Editors' previews show it too.
    access: 'content.view',
    serve: (_app, { response, rest }) => sendPageFile(response, rest),
  },
  {
    path: LOADSCREEN_PREVIEW_PATH,
    access: 'content.view',
    serve: (_app, { response, rest }) => sendLoadscreenFile(response, rest),
  },
  {
    path: '/api/imports/',
    access: 'content.edit',
    method: 'PUT',
    async serve({ transfers }, { request, response, rest, memberId }) {
      await transfers.receive(memberId, rest, request);
      sendJson(response, 200, {});
    },
  },
  {
    path: '/api/exports/',
    access: 'content.edit',
    serve: ({ transfers }, { response, rest, memberId }) =>
      transfers.send(memberId, rest, response),
  },
];

export function findRoute(path: string): Route | undefined {
  return ROUTES.find((route) =>
    route.path.endsWith('/') ? path.startsWith(route.path) : path === route.path,
  );
}
