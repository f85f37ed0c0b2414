import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import Sqlite from 'better-sqlite3';
import type { Socket } from 'socket.io';
import { withDeadline } from './measure';
import { postJson, type Rig } from './rig';

/**
 * The floor for a publish: one HTTP request that commits one row and waits for one socket
 * acknowledgement after a KVP flush. No session, validation, ORM or history.
 */
export async function bareRequest(rig: Rig, tickMs: number): Promise<() => Promise<unknown>> {
  const folder = await rig.folder();
  const sqlite = new Sqlite(join(folder, 'bare.db'));
  rig.afterwards(() => sqlite.close());
  sqlite.pragma('journal_mode = WAL');
  sqlite.pragma('synchronous = FULL');
  sqlite.exec('create table rows (value text)');
  const insert = sqlite.prepare('insert into rows values (?)');

  const http = createServer(async (request, response) => {
    const value = await text(request);
    insert.run(value);
    await agent.timeout(10_000).emitWithAck('store', value);
    response.end('{}');
  });
  const { io, url } = await rig.listen(http);

  const resource = await rig.resource('bare-resource.js');
  rig.startGame({
    resource,
    name: 'bare',
    folder,
    tickMs,
    config: `set bare_url "${url}"\nensure bare`,
  });
  const connection = new Promise<Socket>((resolve) => io.once('connection', resolve));
  const agent = await withDeadline(connection, 'the bare resource to connect');

  return async () => (await postJson(url, { label: 'Item', weight: 100 })).json();
}
