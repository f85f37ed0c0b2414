import type { Report } from '@hotdrop/core/protocol';

/** A key of the agent's state and its whole new value; null deletes it. */
export type Write = [key: string, value: object | null];

export type JournalRecord = { run: string; at: number; writes: Write[]; report?: Report };

/** The record as JSON, made of parts that compaction and the outbox need not work out again. */
export function serialise({ run, at, writes, report }: JournalRecord) {
  const values = new Map<string, string>();
  let list = '';
  for (const [key, value] of writes) {
    const json = JSON.stringify(value);
    values.set(key, json);
    list += `${list && ','}[${JSON.stringify(key)},${json}]`;
  }
  const reportJson = report ? JSON.stringify(report) : '';
  const rest = report ? `,"report":${reportJson}` : '';
  const json = `{"run":${JSON.stringify(run)},"at":${at},"writes":[${list}]${rest}}`;
  return { json, values, reportCharacters: reportJson.length };
}
