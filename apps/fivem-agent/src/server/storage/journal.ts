import type { EntryMark, JournalEntry, Report } from '@hotdrop/core/protocol';
import { guarded } from '../runtime/log';
import type { MainThread } from '../runtime/main-thread';
import { randomId } from '../runtime/random';
import type { Task } from '../runtime/task';
import { DiskWatch } from './disk-watch';
import { kvp } from './kvp';
import { type JournalRecord, serialise, type Write } from './record';

const STORAGE_FORMAT = 1;
// A few at a time, so that no tick pays for many.
const COMPACT_AFTER = { records: 8, characters: 200_000 };
/** The newest reports are also kept in memory, as the dashboard is about to take them. */
const RECENT_RECORDS = 500;
const STATE = 'state:';

export type { Write };

/** Sequence numbers up to which records are copied into the state, reported, and deleted. */
type Marks = {
  format: number;
  compacted: number;
  acknowledged: number;
  pruned: number;
  /** The last entry that the dashboard has said it stored. */
  reported?: EntryMark;
};

/** A record without its writes, and the length of its report as JSON. */
type Recent = { record: JournalRecord; characters?: number };

type Batch = { writes: Write[]; report?: Report };

const LISTS = ['ledger', 'patches', 'tallies', 'rewards', 'packs'] as const;

/** Two reports cannot share a record if both fill a field that is no list. */
function clash(earlier: Report = {}, later: Report = {}): boolean {
  const isList = (field: string) => LISTS.some((list) => list === field);
  return Object.keys(later).some((field) => !isList(field) && field in earlier);
}

/** Adds to the lists of `report` in place, as one batch can have thousands of commits. */
function extend(report: Report, later: Report): Report {
  const lists = LISTS.filter((list) => report[list] ?? later[list]).map((list) => {
    const entries: unknown[] = report[list] ?? [];
    for (const entry of later[list] ?? []) entries.push(entry);
    return [list, entries];
  });
  return { ...report, ...later, ...Object.fromEntries(lists) };
}

/** With the others in its message, and three bytes to a character, it stays under the limit. */
const MAX_REPORT_CHARACTERS = 2_000_000;

/** One record must never block the outbox. The mirror catches up at those inventories' next change. */
function withoutBulk({ patches: _patches, ledger, ...rest }: Report): Report {
  return { ...rest, ledger: ledger?.map(({ state: _state, ...line }) => line) };
}

const recordKey = (sequence: number) => `journal:${sequence}`;

/**
 * KVP has no transactions, but one write is atomic and a crash loses only the newest writes. So
 * each operation is one record, and the state is the compacted keys plus the records after them.
 * The same records are the outbox to the dashboard.
 */
export class Journal {
  private readonly run = randomId();
  private readonly marks: Marks;
  private uncompacted = new Map<string, object | null>();
  /** The same values as their records have them, which saves compaction most of its work. */
  private uncompactedJson = new Map<string, string>();
  /** Without gaps, up to the last sequence number. */
  private readonly recent: Recent[] = [];
  private uncompactedCharacters = 0;
  private lastSequence: number;
  // Records that the previous run left behind may not have been flushed yet.
  private needsFlush = true;
  private waitingForFlush: Array<() => void> = [];
  private batch: Batch | undefined;
  private readonly disk = new DiskWatch(() => this.mainThread.requestTick());
  private readonly reportListeners: Array<() => void> = [];

  constructor(private readonly mainThread: MainThread) {
    const fresh = { format: STORAGE_FORMAT, compacted: 0, acknowledged: 0, pruned: 0 };
    this.marks = kvp.read<Marks>('marks') ?? fresh;
    if (this.marks.format > STORAGE_FORMAT) {
      throw new Error("This server's data was written by a newer Hotdrop. Update the resource.");
    }
    this.lastSequence = this.marks.compacted;
    for (;;) {
      const record = kvp.read<JournalRecord>(recordKey(this.lastSequence + 1));
      if (!record) break;
      this.advance(record);
    }
    mainThread.atTickEnd(() => this.flush());
  }

  read<Value extends object>(key: string): Value | undefined {
    if (!this.uncompacted.has(key)) return kvp.read<Value>(STATE + key);
    return (this.uncompacted.get(key) ?? undefined) as Value | undefined;
  }

  keys(prefix: string): string[] {
    const keys = new Set(kvp.keys(STATE + prefix).map((key) => key.slice(STATE.length)));
    for (const [key, value] of this.uncompacted) {
      if (!value) keys.delete(key);
      else if (key.startsWith(prefix)) keys.add(key);
    }
    return [...keys];
  }

  /** The values under a prefix, each with the rest of its key. */
  entries<Value extends object>(prefix: string): Array<[name: string, value: Value]> {
    return this.keys(prefix).flatMap((key): Array<[string, Value]> => {
      const value = this.read<Value>(key);
      return value ? [[key.slice(prefix.length), value]] : [];
    });
  }

  /** As `keys`, but a key at a time, and perhaps with some that have been deleted. */
  *scan(prefix: string): Generator<string, void> {
    const recent = new Set([...this.uncompacted.keys()].filter((key) => key.startsWith(prefix)));
    for (const stored of kvp.scan(STATE + prefix)) {
      const key = stored.slice(STATE.length);
      recent.delete(key);
      yield key;
    }
    yield* recent;
  }

  /** Takes effect at once, and is durable when the tick ends. Values must not be changed after. */
  commit(writes: Write[], report?: Report): void {
    if (!this.batch || clash(this.batch.report, report)) {
      this.writeBatch();
      this.write(writes, report);
      return;
    }
    for (const write of writes) this.batch.writes.push(write);
    if (report) this.batch.report = extend(this.batch.report ?? {}, report);
    this.hold(writes);
  }

  /** Makes one record of all that a task commits between two waits, so a crash cannot split it. */
  *together<Result>(task: Task<Result>): Task<Result> {
    let step = this.asOne(() => task.next());
    while (!step.done) {
      let resume: () => typeof step;
      try {
        const value = yield step.value;
        resume = () => task.next(value);
      } catch (error) {
        resume = () => task.throw(error);
      }
      step = this.asOne(resume);
    }
    return step.value;
  }

  /** Runs `task` at a moment when everything committed so far is on disk. */
  afterFlush(task: () => void): void {
    this.waitingForFlush.push(task);
    this.mainThread.requestTick();
  }

  /** For the rare change that must be on disk before the same tick goes on. */
  flushNow(): void {
    this.writeBatch();
    kvp.flush();
  }

  onReport(listener: () => void): void {
    this.reportListeners.push(listener);
  }

  /** Also a record without a report then counts as acknowledged soon. */
  wakeReporters(): void {
    for (const listener of this.reportListeners) listener();
  }

  get lastRecord(): number {
    return this.lastSequence;
  }

  get lastReported(): EntryMark | null {
    return this.marks.reported ?? null;
  }

  get unacknowledged(): number {
    return this.lastSequence - this.marks.acknowledged;
  }

  /** The oldest reports that the dashboard lacks, and the sequence number that they reach. */
  readOutbox(limit: { records: number; characters: number }) {
    const entries: JournalEntry[] = [];
    const end = Math.min(this.lastSequence, this.marks.acknowledged + limit.records);
    let sequence = this.marks.acknowledged;
    let characters = 0;
    while (sequence < end && characters < limit.characters) {
      sequence += 1;
      const recent = this.recent[sequence - this.firstRecent];
      const record = recent?.record ?? kvp.read<JournalRecord>(recordKey(sequence));
      if (!record?.report) continue;
      const size = recent?.characters ?? JSON.stringify(record.report).length;
      const report = size > MAX_REPORT_CHARACTERS ? withoutBulk(record.report) : record.report;
      entries.push({ run: record.run, at: record.at, sequence, ...report });
      characters += size;
    }
    return { entries, upTo: sequence, isAll: sequence === this.lastSequence };
  }

  /** The ids of the commands whose outcome the dashboard may lack, and so may send again. */
  unreportedCommands(): Set<string> {
    const { entries } = this.readOutbox({ records: Infinity, characters: Infinity });
    return new Set(entries.flatMap(({ command }) => command?.id ?? []));
  }

  /** If a crash loses this, the entries are sent again and the dashboard skips them. */
  acknowledge(sequence: number, last?: EntryMark): void {
    if (last) this.marks.reported = { run: last.run, sequence: last.sequence };
    this.marks.acknowledged = sequence;
    this.prune();
  }

  /** Makes one record of all that `work` commits. */
  asOne<Result>(work: () => Result): Result {
    if (this.batch) return work();
    this.batch = { writes: [] };
    try {
      return work();
    } finally {
      this.writeBatch();
      this.batch = undefined;
    }
  }

  private writeBatch(): void {
    if (!this.batch) return;
    const { writes, report } = this.batch;
    this.batch = { writes: [] };
    if (writes.length > 0 || report) this.write(writes, report);
  }

  private write(writes: Write[], report?: Report): void {
    const record: JournalRecord = { run: this.run, at: Date.now(), writes, report };
    const { json, values, reportCharacters } = serialise(record);
    kvp.writeJson(recordKey(this.lastSequence + 1), json);
    this.uncompactedCharacters += json.length;
    this.advance(record, reportCharacters);
    for (const [key, value] of values) this.uncompactedJson.set(key, value);
    this.needsFlush = true;
    this.mainThread.requestTick();
    if (report) this.wakeReporters();
  }

  private hold(writes: Write[]): void {
    for (const [key, value] of writes) {
      this.uncompacted.set(key, value);
      this.uncompactedJson.delete(key);
    }
  }

  private advance({ run, at, writes, report }: JournalRecord, characters?: number): void {
    this.hold(writes);
    this.lastSequence += 1;
    this.recent.push({ record: { run, at, writes: [], report }, characters });
  }

  private get firstRecent(): number {
    return this.lastSequence - this.recent.length + 1;
  }

  private flush(): void {
    const isLong = this.lastSequence - this.marks.compacted >= COMPACT_AFTER.records;
    if (isLong || this.uncompactedCharacters >= COMPACT_AFTER.characters) this.compact();
    if (this.needsFlush || kvp.isBehind) this.needsFlush = !kvp.flush();
    this.disk.note(!this.needsFlush);
    if (this.needsFlush) return;
    const due = this.waitingForFlush.splice(0);
    for (const [place, task] of due.entries()) {
      // An earlier task has committed something new. The rest keep their turn, ahead of its own.
      if (this.needsFlush) {
        this.waitingForFlush = [...due.slice(place), ...this.waitingForFlush];
        return;
      }
      guarded('A task', task);
    }
  }

  /** State first, then the mark, then the records: a crash anywhere between replays safely. */
  private compact(): void {
    for (const [key, value] of this.uncompacted) {
      const json = this.uncompactedJson.get(key);
      if (value) kvp.writeJson(STATE + key, json ?? JSON.stringify(value));
      else kvp.remove(STATE + key);
    }
    // Not `clear`: V8 would keep what was in them alive until the next full garbage collection.
    this.uncompacted = new Map();
    this.uncompactedJson = new Map();
    const wasLarge = this.uncompactedCharacters >= COMPACT_AFTER.characters;
    this.uncompactedCharacters = 0;

    this.marks.compacted = this.lastSequence;
    kvp.write('marks', this.marks);

    this.prune();
    this.slim(wasLarge ? 0 : RECENT_RECORDS);
  }

  /** Of a compacted record that has to wait for the dashboard, only the report is still needed. */
  private slim(keep: number): void {
    const first = this.firstRecent;
    for (const [index, { record }] of this.recent.splice(0, this.recent.length - keep).entries()) {
      if (record.report) kvp.write(recordKey(first + index), record);
      else kvp.remove(recordKey(first + index));
    }
  }

  private prune(): void {
    const { marks } = this;
    while (marks.pruned < Math.min(marks.compacted, marks.acknowledged)) {
      marks.pruned += 1;
      kvp.remove(recordKey(marks.pruned));
    }
    this.recent.splice(0, marks.pruned + 1 - this.firstRecent);
    kvp.write('marks', marks);
  }
}
