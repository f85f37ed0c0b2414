import type { Goods, Report } from '@hotdrop/core/protocol';
import type { Queries, ServerRow } from '@hotdrop/db';
import { contentOnServer } from '../players/server-content';

/** A spawn's parts keep what they gave, so that a reversal needs no line that may be pruned. */
export async function storeGiven(queries: Queries, server: ServerRow, entries: Report[]) {
  const done = entries.flatMap(({ command, ledger = [] }) => {
    if (command?.outcome.state !== 'done') return [];
    const lines = ledger.filter(({ delta, other }) => delta > 0 && other === undefined);
    return { id: command.id, reported: command.outcome.items, lines };
  });
  if (done.length === 0) return;
  const keys = new Set(done.flatMap(({ lines }) => lines.map(({ item }) => item)));
  const catalogue = await contentOnServer(queries, server, 'item', [...keys]);

  for (const { id, reported, lines } of done) {
    const given: Goods = { items: [], money: [] };
    for (const { unit, item, delta: count, serial, stackId } of lines) {
      // Only an item that never merges keeps its stack's id.
      const isSingle = !catalogue.get(item)?.data.stack;
      if (unit === 'money') given.money.push({ account: item, count });
      else given.items.push({ item, count, serial, stackId: isSingle ? stackId : undefined });
    }
    // Where another inventory waited, a roll's lines are in an earlier record.
    const unlined = reported.filter(({ item }) => !given.items.some((each) => each.item === item));
    given.items.push(...unlined);
    await queries.reversals.noteGiven(server.id, id, given);
  }
}
