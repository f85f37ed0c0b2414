import { ACTOR_TYPES, type AuditFilter } from '@hotdrop/core/access';
import { parseAsInteger, parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';
import { useSearch } from '../../ui/use-search';

const PARSERS = {
  actorType: parseAsStringLiteral(ACTOR_TYPES),
  actorName: parseAsString,
  subject: parseAsString,
  targetKind: parseAsString,
  targetKey: parseAsString,
  from: parseAsInteger,
  to: parseAsInteger,
};

/** The filter lives in the address, so that it can be sent to someone. */
export function useAuditFilter() {
  const [search, searchInput] = useSearch();
  const [chosen, set] = useQueryStates(PARSERS);
  const given = Object.entries({ ...chosen, search }).filter(
    ([, value]) => value !== null && value !== '',
  );
  const request: AuditFilter = Object.fromEntries(given);

  function clear() {
    searchInput.onChange('');
    void set(null);
  }

  return {
    request,
    query: new URLSearchParams(given.map(([name, value]) => [name, String(value)])),
    searchInput,
    set,
    clear: given.length > 0 ? clear : undefined,
  };
}

export type AuditFilterState = ReturnType<typeof useAuditFilter>;
