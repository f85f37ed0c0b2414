/**
 * Works out the roll-ups of a whole ledger in SQL, far faster than adding its lines would. A property
 * test holds it equal to what the product keeps.
 */
export const RECOUNT = `
  delete from flows_by_source;
  delete from flows_by_item;

  insert into flows_by_source (unit, item, span, start, server_id, cause, created, destroyed)
  select unit, item, 'hour', at - at % 3600000, server_id, cause,
    total(max(delta, 0)), total(max(-delta, 0))
  from ledger where other is null and delta <> 0 group by 1, 2, 4, 5, 6;

  insert into flows_by_source (unit, item, span, start, server_id, cause, created, destroyed)
  select unit, item, 'day', start - start % 86400000, server_id, cause,
    sum(created), sum(destroyed)
  from flows_by_source group by 1, 2, 4, 5, 6;

  insert into flows_by_item (span, start, server_id, unit, item, created, destroyed)
  select span, start, server_id, unit, item, sum(created), sum(destroyed)
  from flows_by_source group by 1, 2, 3, 4, 5;

  insert into flows_by_source (unit, item, span, start, server_id, cause, created, destroyed)
  select unit, '', span, start, server_id, cause, sum(created), sum(destroyed)
  from flows_by_source group by 1, 3, 4, 5, 6;
`;
