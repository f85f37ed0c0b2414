import { randomUUID } from 'node:crypto';
import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { UserError } from '../errors';

const KEPT_MS = 60 * 60 * 1000;
const MOST_FOR_A_MEMBER = 5;

export type Staged<Details> = Details & { id: string; path: string };

type Entry<Details> = { staged: Staged<Details>; memberId: string; expiry: NodeJS.Timeout };

/** Files on their way in or out. Each is its member's alone, and goes an hour after its last use. */
export class Staging<Details extends object> {
  private readonly entries = new Map<string, Entry<Details>>();

  constructor(
    private readonly folder: string,
    private readonly idPrefix: string,
    private readonly whenGone: string,
  ) {}

  /** Also removes what an earlier run left. */
  async clear(): Promise<void> {
    for (const { expiry } of this.entries.values()) clearTimeout(expiry);
    this.entries.clear();
    await rm(this.folder, { recursive: true, force: true });
  }

  async add(memberId: string, details: Details): Promise<Staged<Details>> {
    const id = this.idPrefix + randomUUID();
    const staged = { ...details, id, path: join(this.folder, id) };
    const expiry = setTimeout(() => this.remove(id), KEPT_MS).unref();
    this.entries.set(id, { staged, memberId, expiry });
    const theirs = [...this.entries].filter(([, entry]) => entry.memberId === memberId);
    for (const [oldId] of theirs.slice(0, -MOST_FOR_A_MEMBER)) await this.remove(oldId);
    await mkdir(this.folder, { recursive: true });
    return staged;
  }

  require(memberId: string, id: string): Staged<Details> {
    const entry = this.entries.get(id);
    if (entry?.memberId !== memberId) throw new UserError('not_found', this.whenGone);
    entry.expiry.refresh();
    return entry.staged;
  }

  async remove(id: string): Promise<void> {
    const entry = this.entries.get(id);
    if (!entry) return;
    clearTimeout(entry.expiry);
    this.entries.delete(id);
    // Windows keeps a file that is being read. The next start removes it.
    await rm(entry.staged.path, { force: true }).catch(() => {});
  }
}
