import { chunkBySize } from '@hotdrop/core/protocol';
import type { RecoveryRow } from '@hotdrop/db';
import type { AgentChannel } from '../agents/channel';
import { askAboutHeld } from '../backups/held-commands';
import { mendGap } from '../backups/mending';
import { updateMirror } from '../inventories/mirror';
import type { Services } from '../services';
import { nextLosses, nextSetAside } from './returns';

/** One connection's work on its server's recoveries, a message at a time so that no tick stalls. */
export class RecoveryDelivery {
  /** States that this connection has sent all of. The agent's report moves them on. */
  private readonly sent = new Set<string>();
  /** An older agent cannot, and then a restored dashboard's commands stay held and its gap open. */
  canRetell = false;
  private hasCaughtUp = false;

  constructor(
    private readonly services: Services,
    private readonly serverId: string,
    private readonly channel: AgentChannel,
    private readonly onCommands: () => void,
  ) {}

  async run(): Promise<void> {
    const { serverId, services } = this;
    const due = await services.db.recoveries.list({
      serverId,
      states: ['purging', 'stopping', 'undoing', 'restoring'],
    });
    for (const recovery of due.reverse()) {
      const stage = `${recovery.id} ${recovery.state}`;
      if (!this.sent.has(stage)) await this.send(recovery);
      this.sent.add(stage);
    }
    const server = await services.db.servers.find(serverId);
    if (server?.storeId && !server.isMirrorWhole) await this.fillMirror();
    if (!server || !this.canRetell || this.hasCaughtUp) return;
    await askAboutHeld(services, server, this.channel);
    await mendGap(services, server, this.channel);
    this.hasCaughtUp = true;
  }

  private async send(recovery: RecoveryRow): Promise<void> {
    const { id, staff, reason, state, subject: item } = recovery;
    if (state === 'undoing' || state === 'restoring') return this.sendReturns(recovery);
    const type = state === 'purging' ? 'purge' : 'stopPurge';
    await this.channel.ask('recover', { type, id, staff, reason, item });
  }

  private async sendReturns(recovery: RecoveryRow): Promise<void> {
    const { id, staff, reason } = recovery;
    const isPurge = recovery.type === 'purge';
    const next = isPurge ? nextLosses : nextSetAside;
    const cause = isPurge ? 'unpurge' : 'recovered';
    for (let after = recovery.cursor, isLast = false; !isLast; ) {
      const page = await this.services.db.transaction((queries) => next(queries, recovery, after));
      isLast = page.reached === after;
      after = page.reached;
      for (const entries of chunkBySize(page.entries)) {
        await this.channel.ask('recover', {
          type: 'return',
          id,
          staff,
          reason,
          cause,
          entries,
          isLast,
        });
      }
    }
    if (isPurge) this.onCommands();
  }

  private async fillMirror(): Promise<void> {
    const { serverId, channel } = this;
    const { db, changes } = this.services;
    const start = await db.past.lastRowId();
    for (let isFirst = true, isLast = false; !isLast; isFirst = false) {
      const page = await channel.ask('storedInventories', { isFirst });
      isLast = page.isLast;
      await db.transaction(async (queries) => {
        // The next connection may bring another store.
        if (!channel.socket.connected) return;
        // What the journal has told meanwhile, a deletion too, may be newer than this page.
        const ids = page.inventories.map(({ id }) => id);
        const mirrored = await queries.inventories.find(serverId, ids);
        const known = new Set([
          ...mirrored.map(({ inventoryId }) => inventoryId),
          ...(await queries.past.changedSince(serverId, ids, start)),
        ]);
        const unknown = page.inventories.filter(({ id }) => !known.has(id));
        await updateMirror(queries, serverId, [], unknown);
        if (page.isLast) {
          await queries.servers.update(serverId, { isMirrorWhole: true });
        }
      });
      if (page.inventories.length > 0) changes.announce('inventories');
    }
  }
}
