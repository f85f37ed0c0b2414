import { type Change, canonicalJson } from '@hotdrop/core/content';
import {
  type ContentHead,
  type ContentReply,
  chunksOf,
  type Receipt,
  type Transfer,
} from '@hotdrop/core/protocol';
import type { ServerRow } from '@hotdrop/db';
import { validDrafts } from '../content/references';
import { netChanges } from '../content/releases';
import { sha256 } from '../hashing';
import type { Services } from '../services';
import type { AgentChannel } from './channel';

// Further behind than this, replaying history costs more than sending everything.
const MAX_RELEASES_TO_REPLAY = 1000;
const NO_DRAFTS = fingerprintOf([]);

function fingerprintOf(drafts: Change[]): string {
  return sha256(canonicalJson(drafts));
}

export async function storeReceipt({ db, changes }: Services, serverId: string, receipt: Receipt) {
  await db.servers.update(serverId, { receipt, receiptAt: Date.now() });
  changes.announce('servers');
}

/** Brings one connected agent up to date. */
export class ContentSync {
  private lacksRetired: boolean;

  private constructor(
    private readonly services: Services,
    private readonly server: ServerRow,
    private readonly channel: AgentChannel,
    /** Null when the agent's content is not from this dashboard's history. */
    private agentHead: ContentHead | null,
    private agentDrafts: string | null,
  ) {
    this.lacksRetired = server.lacksRetired;
  }

  static async from(
    services: Services,
    server: ServerRow,
    channel: AgentChannel,
    { receipt, previewDrafts }: { receipt: Receipt; previewDrafts: number },
  ): Promise<ContentSync> {
    const head = { release: receipt.release, hash: receipt.hash };
    const isKnown = await services.db.releases.passedThrough(head);
    const drafts = previewDrafts === 0 ? NO_DRAFTS : null;
    const sync = new ContentSync(services, server, channel, isKnown ? head : null, drafts);
    // An agent that lost its storage is back at release 0, and gets changes, not a snapshot.
    if (receipt.release < (server.receipt?.release ?? 0)) await sync.setLacksRetired(true);
    return sync;
  }

  /** What the agent has confirmed, if that is of this dashboard's history. */
  get release(): number | undefined {
    return this.agentHead?.release;
  }

  async run(): Promise<void> {
    const to = await this.services.db.releases.head();
    if (this.agentHead?.release !== to.release) {
      if (!(await this.sendChanges(to))) await this.sendSnapshot();
    }
    if (this.lacksRetired) await this.sendRetired();
    await this.sendDrafts();
  }

  /** An unasked receipt can be overtaken by that of a newer release, which must then stand. */
  async noteReceipt(receipt: Receipt): Promise<void> {
    if (receipt.release !== this.agentHead?.release) return;
    await storeReceipt(this.services, this.server.id, receipt);
  }

  /** Returns false if the agent needs a snapshot instead. */
  private async sendChanges(to: ContentHead): Promise<boolean> {
    const from = this.agentHead;
    if (!from || to.release - from.release > MAX_RELEASES_TO_REPLAY) return false;
    const net = await netChanges(this.services.db, from.release, to.release);
    const changes = net.map(({ kind, key, after }) => ({ kind, key, data: after }));
    const reply = await this.send({ type: 'changes', from, to }, changes);
    return reply.status === 'applied';
  }

  private async sendSnapshot(): Promise<void> {
    const { to, documents } = await this.services.db.transaction(async (queries) => ({
      to: await queries.releases.head(),
      documents: await queries.documents.allPublished(),
    }));
    await this.setLacksRetired(true);
    requireApplied(await this.send({ type: 'snapshot', to }, documents));
  }

  /** Players may still hold these. What was retired before the server was added never reached it. */
  private async sendRetired(): Promise<void> {
    const retired = await this.services.db.documents.retiredSince(this.server.createdAt);
    if (retired.length > 0) requireApplied(await this.send({ type: 'retired' }, retired));
    await this.setLacksRetired(false);
  }

  /** Stored, because the next connection could not tell from the agent's receipt. */
  private async setLacksRetired(lacksRetired: boolean): Promise<void> {
    this.lacksRetired = lacksRetired;
    await this.services.db.servers.update(this.server.id, { lacksRetired });
  }

  private async sendDrafts(): Promise<void> {
    const drafts = this.server.mode === 'preview' ? await validDrafts(this.services.db) : [];
    const fingerprint = drafts.length === 0 ? NO_DRAFTS : fingerprintOf(drafts);
    if (fingerprint === this.agentDrafts) return;
    requireApplied(await this.send({ type: 'preview' }, drafts));
    this.agentDrafts = fingerprint;
  }

  private async send(transfer: Transfer, changes: Change[]): Promise<ContentReply> {
    let index = 0;
    let reply: ContentReply = { status: 'continue' };
    for (const { chunk, last } of chunksOf(changes)) {
      reply = await this.channel.ask('content', { transfer, index, last, changes: chunk });
      if (reply.status !== 'continue') break;
      index += 1;
    }
    if (reply.status === 'applied') {
      this.agentHead = { release: reply.receipt.release, hash: reply.receipt.hash };
      await storeReceipt(this.services, this.server.id, reply.receipt);
    }
    return reply;
  }
}

function requireApplied(reply: ContentReply): void {
  if (reply.status === 'applied') return;
  const why = reply.status === 'mismatch' ? reply.message : 'it expected more';
  throw new Error(`The agent did not take the content: ${why}`);
}
