import type { JournalEntry } from '@hotdrop/core/protocol';
import type { Queries } from '@hotdrop/db';

export async function storeTallies(
  _queries: Queries,
  _serverId: string,
  _entries: JournalEntry[],
) {}
