import {
  type Change,
  documentId,
  EMPTY_CONTENT_HASH,
  jsonEquals,
  type Layer,
  type LayerEdit,
  updateContentHash,
} from '@hotdrop/core/content';
import type { ContentHead, ContentPart, ContentReply, Receipt } from '@hotdrop/core/protocol';
import { log } from '../runtime/log';
import type { Journal } from '../storage/journal';
import type { ContentStore } from './content-store';

const RELEASE_KEY = 'release';

const mismatch = (message: string): ContentReply => ({ status: 'mismatch', message });

/** Takes in releases and preview drafts from the dashboard, whole or not at all. */
export class Releases {
  private head: ContentHead;
  private incoming: { parts: number; changes: Map<string, Change> } | undefined;

  constructor(
    journal: Journal,
    private readonly content: ContentStore,
  ) {
    // Hashed afresh, since KVP ignores failed writes. A wrong hash brings a snapshot.
    const hash = content.layers
      .layerContents('release')
      .reduce(
        (sum, stored) => updateContentHash(sum, stored, null, stored.data),
        EMPTY_CONTENT_HASH,
      );
    this.head = { release: journal.read<{ release: number }>(RELEASE_KEY)?.release ?? 0, hash };
  }

  receipt(): Receipt {
    const events = this.content.runningEvents.map(({ key }) => key);
    return { ...this.head, ...this.content.problems.summary(), events };
  }

  receive({ transfer, index, last, changes }: ContentPart): ContentReply {
    if (index === 0) this.incoming = { parts: 0, changes: new Map() };
    const { incoming } = this;
    if (incoming?.parts !== index) return mismatch(`Part ${index} came out of order.`);
    incoming.parts += 1;
    for (const change of changes) incoming.changes.set(documentId(change), change);
    if (!last) return { status: 'continue' };
    this.incoming = undefined;

    if (transfer.type === 'preview') {
      this.content.edit('preview', this.editsToReach('preview', incoming.changes));
      return { status: 'applied', receipt: this.receipt() };
    }
    if (transfer.type === 'retired') {
      const changes = [...incoming.changes.values()];
      this.content.restoreRetired(
        changes.flatMap(({ data, ...ref }) => (data ? { ...ref, data } : [])),
      );
      return { status: 'applied', receipt: this.receipt() };
    }
    if (transfer.type === 'snapshot') {
      return this.switchTo(transfer.to, this.editsToReach('release', incoming.changes));
    }
    if (!jsonEquals(transfer.from, this.head)) {
      return mismatch(`The changes are not for the content of release ${this.head.release} here.`);
    }
    return this.switchTo(transfer.to, [...incoming.changes.values()]);
  }

  /** The edits that make a layer hold exactly `wanted`. */
  private editsToReach(layer: Layer, wanted: Map<string, Change>): LayerEdit[] {
    const { layers } = this.content;
    const removals = layers
      .layerContents(layer)
      .filter((stored) => !wanted.has(documentId(stored)))
      .map(({ kind, key }) => ({ kind, key }));
    const updates = [...wanted.values()].filter((change) => {
      const stored = layers.inLayer(layer, change);
      return stored === undefined || !jsonEquals(stored, change.data);
    });
    return [...removals, ...updates];
  }

  private switchTo(to: ContentHead, changes: LayerEdit[]): ContentReply {
    // In a release, a deletion uncovers a script's item of that key instead of hiding it.
    const edits = changes.map(({ kind, key, data }) => ({ kind, key, data: data ?? undefined }));
    let { hash } = this.head;
    for (const edit of edits) {
      const before = this.content.layers.inLayer('release', edit) ?? null;
      hash = updateContentHash(hash, edit, before, edit.data ?? null);
    }
    if (hash !== to.hash) return mismatch(`The result would not match release ${to.release}.`);

    this.head = to;
    this.content.edit('release', edits, { writes: [[RELEASE_KEY, { release: to.release }]] });
    log.info(`Release ${to.release} is live (${edits.length} changed).`);
    return { status: 'applied', receipt: this.receipt() };
  }
}
